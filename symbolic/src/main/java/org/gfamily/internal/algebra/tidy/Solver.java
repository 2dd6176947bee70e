package org.gfamily.internal.algebra.tidy;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Solves an equation by undoing functions from the outside, and by collecting where the unknown
 * occurs more than once and the equation is linear or quadratic in some product of powers, or has
 * the form w exp(w) = c. Signs and branches are not examined: the results are candidates, to be
 * checked.
 */
public final class Solver {
  /** Gives a name to an inverse function that no formula can call. */
  public interface Inverses {
    /** Returns a variable for the argument at which a call of Phi, gammaP or betaI has a value. */
    Expr name(Expr call, Terms value);

    /** Returns a variable for each real branch of Lambert's W, where w exp(w) has a value. */
    List<Expr> nameLambert(Terms w, Terms value);
  }

  private static final int MOST_STEPS = 200;
  private static final int MOST_TERMS = 30;
  private static final Terms HALF = Terms.of(BigFraction.ONE_HALF);
  private static final Terms TWO = Terms.of(BigFraction.TWO);

  private final Algebra algebra;
  private final Factoring factoring;
  private final Expr unknown;
  private final Set<Expr> unknowns = new HashSet<>();
  private final Inverses inverses;
  private final List<Terms> roots = new ArrayList<>();
  private int steps;

  private Solver(Algebra algebra, Expr unknown, Inverses inverses) {
    this.algebra = algebra;
    this.unknown = unknown;
    this.inverses = inverses;
    factoring = new Factoring(algebra);
    unknowns.add(unknown);
    algebra.complementaryVariable(unknown).ifPresent(unknowns::add);
  }

  /**
   * Returns what the unknown may be where the left side equals the right; empty if none is found.
   */
  public static List<Terms> candidates(
      Algebra algebra, Terms left, Terms right, Expr unknown, Inverses inverses) {
    Solver solver = new Solver(algebra, unknown, inverses);
    solver.solve(left, right);
    return solver.roots;
  }

  private void solve(Terms left, Terms right) {
    if (++steps > MOST_STEPS || left.count() > MOST_TERMS) {
      return;
    }
    Terms difference = left.minus(right);
    Map<Term, Terms> parts = collected(difference);
    List<Term> kinds = new ArrayList<>(parts.keySet());
    kinds.sort(Comparator.comparing(Term.ONE::equals));
    List<Terms> weights =
        kinds.stream().map(kind -> factoring.shortest(requireNonNull(parts.get(kind)))).toList();
    int found = roots.size();
    if (kinds.size() == 2) {
      solveProduct(
          kinds.get(0).over(kinds.get(1)), algebra.over(weights.get(1).negate(), weights.get(0)));
    }
    for (int middle = 0; kinds.size() == 3 && middle < 3; middle++) {
      int first = middle == 0 ? 1 : 0;
      int last = 3 - middle - first;
      Term ratio = kinds.get(first).over(kinds.get(middle));
      if (ratio.equals(kinds.get(middle).over(kinds.get(last)))) {
        solveQuadratic(ratio, weights.get(first), weights.get(middle), weights.get(last));
      }
    }
    if (roots.size() == found && kinds.size() > 1) {
      Terms cleared = cleared(difference);
      if (!cleared.equals(difference)) {
        solve(cleared, Terms.ZERO);
      }
    }
  }

  /** Returns the known coefficient of each product that holds the unknown, and of 1. */
  private Map<Term, Terms> collected(Terms sum) {
    Map<Term, Terms> parts = new LinkedHashMap<>();
    for (Term term : sum.list()) {
      Term kind = term.part(this::holdsUnknown);
      parts.merge(kind, algebra.opened(term.over(kind)), Terms::plus);
    }
    parts.values().removeIf(Terms::isZero);
    return parts;
  }

  /** Clears the unknown from denominators and from brackets, by one level. */
  private Terms cleared(Terms sum) {
    Term denominator =
        CommonFactors.lowest(sum.list())
            .part((base, exponent) -> exponent.isNegativeNumber() && holdsUnknown(base, exponent));
    return multipliedOut(sum.times(Term.ONE.over(denominator)));
  }

  /** Opens the brackets that hold the unknown, by one level, and writes out its complement. */
  private Terms multipliedOut(Terms sum) {
    Terms open = factoring.expanded(sum, base -> holdsUnknown(base, Terms.ONE));
    return algebra
        .complementaryVariable(unknown)
        .map(complement -> factoring.without(complement, open))
        .orElse(open);
  }

  /** Solves a w^2 + b w + c = 0, by the form of the roots that stays right as a goes to 0. */
  private void solveQuadratic(Term w, Terms a, Terms b, Terms c) {
    if (w.powers().values().stream().allMatch(Terms::isNegativeNumber)) {
      solveQuadratic(Term.ONE.over(w), c, b, a);
      return;
    }
    Terms square = algebra.times(b, b).minus(algebra.times(a, c).times(TWO).times(TWO));
    Terms root = algebra.power(square, HALF);
    for (Terms signed : List.of(root, root.negate())) {
      solveProduct(w, algebra.over(c.times(TWO).negate(), b.plus(signed)));
    }
  }

  private void solveProduct(Term product, Terms signedValue) {
    Terms value = withoutLeadingMinus(signedValue);
    Expr base = product.powers().keySet().iterator().next();
    if (product.powers().size() == 1 && !holdsUnknown(Expr.ONE, product.exponentOf(base))) {
      Terms exponent = product.exponentOf(base);
      Terms root = root(value, exponent);
      undo(base, root);
      if (exponent.times(HALF).isWhole()) {
        undo(base, root.negate());
      }
    } else if (product.powers().keySet().stream().allMatch(this::isExponential)) {
      Terms log = Terms.ZERO;
      for (Map.Entry<Expr, Terms> power : product.powers().entrySet()) {
        log = log.plus(algebra.times(power.getValue(), algebra.log(algebra.read(power.getKey()))));
      }
      solve(log, algebra.log(value));
    } else {
      solveCommonPower(product, value);
      solveLambert(product, value);
    }
  }

  /** Solves (b exp(r b + c))^k = value, for known r, c and k, as r b = W(r value^(1/k) exp(-c)). */
  private void solveLambert(Term product, Terms value) {
    Term exponential = product.part((base, exponent) -> base.op() == Op.EXP);
    Map<Expr, Terms> others = product.over(exponential).powers();
    if (exponential.powers().size() != 1 || others.size() != 1) {
      return;
    }
    Terms factor = algebra.read(only(others.keySet()));
    Terms power = only(others.values());
    Terms exponent = algebra.over(algebra.log(Terms.of(exponential)), power);
    Map<Term, Terms> inFactor = collected(multipliedOut(factor));
    Map<Term, Terms> inExponent = collected(multipliedOut(exponent));
    Terms factorConstant = requireNonNullElse(inFactor.remove(Term.ONE), Terms.ZERO);
    Terms exponentConstant = requireNonNullElse(inExponent.remove(Term.ONE), Terms.ZERO);
    if (holdsUnknown(Expr.ONE, power)
        || inFactor.size() != 1
        || !inFactor.keySet().equals(inExponent.keySet())) {
      return;
    }
    Terms ratio = algebra.over(only(inExponent.values()), only(inFactor.values()));
    Terms offset = algebra.times(ratio, factorConstant).minus(exponentConstant);
    Terms w = algebra.times(ratio, factor);
    Terms argument = algebra.times(algebra.times(ratio, root(value, power)), algebra.exp(offset));
    for (Expr branch : inverses.nameLambert(w, argument)) {
      solve(multipliedOut(w), Algebra.atom(branch));
    }
  }

  private static <T> T only(Collection<T> single) {
    return single.iterator().next();
  }

  /** Takes a root of both sides, as in G^a / (1 - G)^a = r. */
  private void solveCommonPower(Term product, Terms value) {
    Terms exponent =
        product.powers().values().stream()
            .map(own -> own.first().isNegative() ? own.negate() : own)
            .min(comparingDouble(algebra::size))
            .orElseThrow();
    if (product.powers().values().stream().noneMatch(Terms::isNumber)
        && !holdsUnknown(Expr.ONE, exponent)) {
      Map<Expr, Terms> powers = new LinkedHashMap<>();
      product.powers().forEach((base, own) -> powers.put(base, algebra.over(own, exponent)));
      // This leaves one exponent at 1 or -1, so the next step cannot be another root.
      solve(Terms.of(Term.of(BigFraction.ONE, powers)), root(value, exponent));
    }
  }

  /** Writes -a (b - c) as a (c - b). */
  private Terms withoutLeadingMinus(Terms value) {
    if (value.count() != 1 || !value.first().isNegative()) {
      return value;
    }
    Term term = value.first();
    return term.powers().keySet().stream()
        .filter(base -> base.op() == Op.SUBTRACT && !algebra.isPositive(base))
        .filter(base -> term.exponentOf(base).isWhole() && term.exponentOf(base).whole() % 2 != 0)
        .findFirst()
        .map(
            base ->
                term.negate()
                    .over(Term.of(base, term.exponentOf(base)))
                    .times(
                        Term.of(algebra.write(algebra.read(base).negate()), term.exponentOf(base))))
        .map(algebra::opened)
        .orElse(value);
  }

  private Terms root(Terms value, Terms exponent) {
    return algebra.power(value, algebra.over(Terms.ONE, exponent));
  }

  private void undo(Expr base, Terms value) {
    Terms rest = Terms.ONE.minus(value);
    switch (base.op()) {
      case VARIABLE -> roots.add(base.equals(unknown) ? value : rest);
      case ADD, SUBTRACT -> solve(algebra.read(base), value);
      case POWER -> solveFor(base, 0, root(value, algebra.read(base.arg(1))));
      case EXP -> solveFor(base, 0, algebra.log(value));
      case LOG -> solveFor(base, 0, algebra.exp(value));
      case NORMAL_CDF, BETA_I -> solveFor(base, 0, Algebra.atom(inverses.name(base, value)));
      case GAMMA_P -> solveFor(base, 1, Algebra.atom(inverses.name(base, value)));

      case ERF -> undo(asNormal(base), algebra.over(Terms.ONE.plus(value), TWO));
      default -> undoAsDescribed(base, value);
    }
  }

  private void undoAsDescribed(Expr call, Terms value) {
    Optional<Expr> inverse = FunctionRules.template(call.operation(), Relation.INVERSE);
    if (inverse.isPresent()) {
      solveFor(
          call,
          0,
          algebra.read(
              Graphs.substitute(inverse.get(), Map.of(FunctionRules.Z, algebra.write(value)))));
    } else {
      FunctionRules.related(call, Relation.COMPLEMENT)
          .ifPresent(complement -> solve(algebra.read(complement), Terms.ONE.minus(value)));
    }
  }

  private void solveFor(Expr call, int argument, Terms value) {
    solve(algebra.read(call.arg(argument)), value);
  }

  private static Expr asNormal(Expr errorFunction) {
    return Expr.of(Op.NORMAL_CDF, Expr.of(Op.SQRT, Expr.TWO).times(errorFunction.arg(0)));
  }

  private boolean isExponential(Expr base) {
    return base.op() == Op.EXP || !holdsUnknown(base, Terms.ONE);
  }

  private boolean holdsUnknown(Expr base, Terms exponent) {
    return algebra.mentions(base, exponent, unknowns);
  }
}
