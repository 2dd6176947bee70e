package org.gfamily.internal.algebra.tidy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.function.FormulaFunction.Trait;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

/**
 * Reads formulas as {@link Terms}, multiplies them without opening brackets, and writes them back.
 * An instance remembers how each sum was first written, so that it looks the same wherever it
 * recurs, and is not thread-safe.
 */
public final class Algebra {
  private static final Terms HALF = Terms.of(BigFraction.ONE_HALF);
  private static final int WHOLE_DIGITS = 100;

  final AlgebraBudget effort = new AlgebraBudget();

  private final TermWriter writer;
  private final Map<Expr, Terms> readings = new HashMap<>();
  private final Map<Terms, Expr> writings = new HashMap<>();
  private final Set<Terms> brackets = new HashSet<>();
  private final Set<Expr> positive = new HashSet<>();
  private final Map<Expr, Expr> complements = new HashMap<>();

  /** Starts afresh. In a product, parameters come first and in this order. */
  public Algebra(List<Expr> parameters) {
    writer = new TermWriter(parameters, this::write);
  }

  /** Declares that a variable or a sum is positive. */
  public void assumePositive(Expr formula) {
    Terms terms = read(formula);
    brackets.add(terms);
    positive.add(write(terms));
  }

  /** Declares that two positive variables add up to 1, so that 1 - one is written as the other. */
  public void assumeComplements(Expr one, Expr other) {
    positive.addAll(List.of(one, other));
    complements.put(one, other);
    complements.put(other, one);
  }

  /** Returns a formula that users can type, as terms. */
  public Terms read(Expr formula) {
    return Graphs.fold(formula, readings, this::combine);
  }

  /** Returns the terms as a formula. */
  public Expr write(Terms terms) {
    Expr formula = writings.get(terms);
    if (formula == null) {
      effort.spend(terms);
      formula = writer.write(terms);
      writings.put(terms, formula);
      readings.putIfAbsent(formula, terms);
    }
    return formula;
  }

  /** Returns the product, in which sums stay in their brackets. */
  public Terms times(Terms one, Terms other) {
    effort.spend(one);
    effort.spend(other);
    return one.isZero() || other.isZero() ? Terms.ZERO : opened(factor(one).times(factor(other)));
  }

  /** Returns the quotient, in which sums stay in their brackets. */
  public Terms over(Terms one, Terms other) {
    return times(one, power(other, Terms.ONE.negate()));
  }

  private Terms combine(Expr node, List<Terms> args) {
    return switch (node.op()) {
      case NUMBER -> Terms.of(node.value());
      case VARIABLE, PI -> atom(node);
      case ADD -> complemented(args.get(0).plus(args.get(1)));
      case SUBTRACT -> complemented(args.get(0).minus(args.get(1)));
      case NEGATE -> args.get(0).negate();
      case MULTIPLY -> times(args.get(0), args.get(1));
      case DIVIDE -> over(args.get(0), args.get(1));
      case POWER -> power(args.get(0), args.get(1));
      case SQRT -> power(args.get(0), HALF);
      case LOG -> log(args.get(0));
      case LOG1P -> log(complemented(Terms.ONE.plus(args.get(0))));
      case EXP -> exp(args.get(0));
      case EXPM1 -> exp(args.get(0)).minus(Terms.ONE);
      default -> call(node.operation(), args.toArray(Terms[]::new));
    };
  }

  static Terms atom(Expr base) {
    return Terms.of(Term.of(base, Terms.ONE));
  }

  static boolean isBracket(Expr base) {
    return base.op() == Op.ADD || base.op() == Op.SUBTRACT;
  }

  Terms call(Operation function, Terms... args) {
    return atom(
        Expr.of(function, Stream.of(args).map(this::complemented).map(this::write).toList()));
  }

  Terms exp(Terms argument) {
    if (argument.isZero()) {
      return Terms.ONE;
    }
    Term logs = argument.first().part((base, exponent) -> base.op() == Op.LOG);
    if (argument.count() == 1 && List.copyOf(logs.powers().values()).equals(List.of(Terms.ONE))) {
      Expr log = logs.powers().keySet().iterator().next();
      return power(read(log.arg(0)), divided(argument, logs));
    }
    return call(Op.EXP, argument);
  }

  /** Returns a logarithm, with an exponent brought down but a product left whole. */
  Terms log(Terms argument) {
    if (argument.equals(Terms.ONE)) {
      return Terms.ZERO;
    }
    if (!isSinglePositivePower(argument)) {
      assumePositive(write(argument));
      return call(Op.LOG, argument);
    }
    Expr base = argument.first().powers().keySet().iterator().next();
    Terms log =
        switch (base.op()) {
          case EXP -> read(base.arg(0));
          case POWER -> times(read(base.arg(1)), log(read(base.arg(0))));
          default -> related(base, Relation.LOGARITHM).orElseGet(() -> atom(Expr.of(Op.LOG, base)));
        };
    return times(argument.first().exponentOf(base), log);
  }

  Terms power(Terms base, Terms exponent) {
    if (base.isZero()) {
      return atom(Expr.of(Op.POWER, Expr.ZERO, write(exponent)));
    }
    if (exponent.isWhole()) {
      return opened(factor(base).pow(exponent));
    }
    Optional<Terms> whole = disguisedWhole(exponent);
    if (whole.isPresent()) {
      return power(base, whole.get());
    }
    // Any other power is real only where its base is positive.
    Expr written = write(base);
    assumePositive(written);
    if (isSinglePositivePower(base)
        || (isProductOfPositives(base) && (exponent.isNumber() || base.isNumber()))) {
      return opened(base.first().pow(exponent));
    }
    if (base.count() > 1) {
      return Terms.of(Term.of(written, exponent));
    }
    // Papers leave (x/theta)^lambda whole.
    return atom(Expr.of(Op.POWER, written, write(exponent)));
  }

  /** Returns the whole number that a constant such as abs(1) or sqrt(4) stands for. */
  private Optional<Terms> disguisedWhole(Terms exponent) {
    if (exponent.isNumber() || !Graphs.variables(write(exponent)).isEmpty()) {
      return Optional.empty();
    }
    PreciseEvaluator evaluator = PreciseEvaluator.atDoubles(Map.of(), 2 * WHOLE_DIGITS);
    long rounded = Math.round(evaluator.evaluate(write(exponent)).doubleValue());
    return Optional.of(Terms.of(new BigFraction(rounded)))
        .filter(Terms::isWhole)
        .filter(
            whole ->
                evaluator
                    .evaluate(write(exponent.minus(whole)))
                    .isNegligibleBeside(evaluator.evaluate(Expr.ONE), WHOLE_DIGITS));
  }

  private boolean isSinglePositivePower(Terms terms) {
    return isProductOfPositives(terms)
        && terms.first().coefficient().equals(BigFraction.ONE)
        && terms.first().powers().size() == 1;
  }

  private boolean isProductOfPositives(Terms terms) {
    return terms.count() == 1
        && !terms.first().isNegative()
        && terms.first().powers().keySet().stream().allMatch(this::isPositive);
  }

  /** Returns terms as one: what they have in common, times a bracket. */
  Term factor(Terms terms) {
    Terms sum = complemented(terms);
    if (sum.count() <= 1) {
      return sum.isZero() ? Term.of(BigFraction.ZERO) : sum.first();
    }
    Term common = isKnown(sum) ? Term.ONE : CommonFactors.shared(sum.list());
    if (!common.equals(Term.ONE)) {
      return common.times(factor(divided(sum, common)));
    }
    boolean reversed =
        !brackets.contains(sum) && (isKnown(sum) || sum.list().stream().allMatch(Term::isNegative));
    Terms inside = reversed ? sum.negate() : sum;
    brackets.add(inside);
    Term bracket = Term.of(write(inside), Terms.ONE);
    return reversed ? bracket.negate() : bracket;
  }

  private boolean isKnown(Terms sum) {
    return brackets.contains(sum) || brackets.contains(sum.negate());
  }

  /** Divides each term, and opens the brackets that are left with only a number before them. */
  Terms divided(Terms sum, Term divisor) {
    Term inverse = Term.ONE.over(divisor);
    return Terms.of(
        sum.list().stream().flatMap(term -> opened(term.times(inverse)).list().stream()).toList());
  }

  /** Returns a term as a sum, opening a bracket that has only a number before it. */
  Terms opened(Term term) {
    if (term.powers().size() == 1) {
      Expr base = term.powers().keySet().iterator().next();
      if (isBracket(base) && term.exponentOf(base).equals(Terms.ONE)) {
        return read(base).times(Term.of(term.coefficient()));
      }
    }
    return Terms.of(term);
  }

  /** Writes c - c y as one term, where 1 - y has a name of its own, and c y + c (1 - y) as c. */
  private Terms complemented(Terms sum) {
    if (sum.count() != 2) {
      return sum;
    }
    Term constant = Term.of(sum.coefficientOf(Term.ONE.powers()));
    for (Term term : sum.list()) {
      for (Expr base : term.powers().keySet()) {
        if (term.equals(constant.negate().times(Term.of(base, Terms.ONE)))) {
          return complementOf(base).map(other -> other.times(constant)).orElse(sum);
        }
        Term weight = Term.of(term.coefficient());
        if (complementaryVariable(base)
            .filter(other -> sum.equals(atom(base).plus(atom(other)).times(weight)))
            .isPresent()) {
          return Terms.of(weight);
        }
      }
    }
    return sum;
  }

  private Optional<Terms> complementOf(Expr base) {
    return base.op() == Op.VARIABLE
        ? complementaryVariable(base).map(Algebra::atom)
        : related(base, Relation.COMPLEMENT);
  }

  private Optional<Terms> related(Expr call, Relation relation) {
    return FunctionRules.related(call, relation).map(this::read);
  }

  Optional<Expr> complementaryVariable(Expr variable) {
    return Optional.ofNullable(complements.get(variable));
  }

  /** Returns whether a base is known to be positive, but at isolated points. */
  boolean isPositive(Expr base) {
    return positive.contains(base)
        || switch (base.op()) {
          case NUMBER -> base.value().getNumerator().signum() > 0;
          case PI, POWER -> true;
          case ADD, SUBTRACT -> isPositive(read(base));
          default ->
              Functions.has(base.operation(), Trait.POSITIVE)
                  || (Functions.has(base.operation(), Trait.POSITIVE_AT_POSITIVE)
                      && isPositive(read(base.arg(0))));
        };
  }

  /** Returns whether every term is known to be positive, but at isolated points. */
  public boolean isPositive(Terms terms) {
    return terms.list().stream()
        .allMatch(
            term ->
                !term.isNegative()
                    && term.powers().keySet().stream()
                        .allMatch(
                            base ->
                                term.exponentOf(base).times(HALF).isWhole() || isPositive(base)));
  }

  /** Returns the number of operations and operands that it takes to write the terms. */
  public double size(Terms terms) {
    effort.spend(terms);
    return writer.write(terms).treeSize();
  }

  /** Returns whether a power has any of these variables, in its base or its exponent. */
  boolean mentions(Expr base, Terms exponent, Set<Expr> variables) {
    return Graphs.nodes(List.of(base, write(exponent))).stream().anyMatch(variables::contains);
  }
}
