package org.gfamily.internal.algebra.tidy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/** Derivatives and logarithms, as sums of simple terms. Not thread-safe. */
public final class Calculus {
  private final Algebra algebra;
  private final Factoring factoring;
  private final BiFunction<Expr, Expr, Terms> dependence;
  private final Map<List<Expr>, Terms> logDerivatives = new HashMap<>();

  /**
   * Prepares to differentiate.
   *
   * @param dependence the derivative of one variable in another that is not its complement
   */
  public Calculus(Algebra algebra, BiFunction<Expr, Expr, Terms> dependence) {
    this.algebra = algebra;
    this.dependence = dependence;
    factoring = new Factoring(algebra);
  }

  /**
   * Returns the derivative.
   *
   * @throws NoClosedFormException if it cannot be typed
   */
  public Terms derivative(Terms terms, Expr variable) {
    Terms total = Terms.ZERO;
    for (Term term : terms.list()) {
      Terms parts = Terms.ZERO;
      for (Terms part : logDerivativeByFactor(term, variable)) {
        parts = parts.plus(algebra.times(Terms.of(term), part));
      }
      total = total.plus(factoring.collapsed(parts));
    }
    return total;
  }

  /** Returns the log of something positive, split over the factors whose sign is known. */
  public Terms log(Terms positive) {
    Term product = algebra.factor(positive);
    Term known = product.part((base, exponent) -> algebra.isPositive(base));
    Term doubtful = product.over(known);
    Terms log = Terms.ZERO;
    if (doubtful.powers().isEmpty() || !doubtful.isNegative()) {
      log =
          logOfWhole(doubtful.coefficient().getNumerator())
              .minus(logOfWhole(doubtful.coefficient().getDenominator()));
      doubtful = doubtful.part((base, exponent) -> true);
    }
    for (Map.Entry<Expr, Terms> power : known.powers().entrySet()) {
      log = log.plus(algebra.log(Terms.of(Term.of(power.getKey(), power.getValue()))));
    }
    return log.plus(algebra.log(algebra.opened(doubtful)));
  }

  private Terms logOfWhole(BigInteger number) {
    return algebra.log(Terms.of(new BigFraction(number)));
  }

  private List<Terms> logDerivativeByFactor(Term term, Expr variable) {
    return term.powers().entrySet().stream()
        .map(power -> logDerivativeOfPower(power.getKey(), power.getValue(), variable))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the part that comes from the base, and the part that comes from the exponent. */
  private List<Terms> logDerivativeOfPower(Expr base, Terms exponent, Expr variable) {
    Terms slope = derivative(exponent, variable);
    return List.of(
        algebra.times(exponent, logDerivative(base, variable)),
        slope.isZero() ? slope : algebra.times(slope, algebra.log(algebra.read(base))));
  }

  private Terms logDerivative(Terms terms, Expr variable) {
    return factoring.collapsed(
        logDerivativeByFactor(algebra.factor(terms), variable).stream()
            .reduce(Terms.ZERO, Terms::plus));
  }

  private Terms logDerivative(Expr base, Expr variable) {
    List<Expr> key = List.of(base, variable);
    Terms result = logDerivatives.get(key);
    if (result == null) {
      result =
          switch (base.op()) {
            case EXP -> derivativeOfArgument(base.arg(0), variable);
            case POWER -> derivative(algebra.log(Algebra.atom(base)), variable);
            default -> algebra.over(derivativeOfBase(base, variable), Algebra.atom(base));
          };
      logDerivatives.put(key, result);
    }
    return result;
  }

  private Terms derivativeOfBase(Expr base, Expr variable) {
    return switch (base.op()) {
      case NUMBER, PI -> Terms.ZERO;
      case VARIABLE -> derivativeOfVariable(base, variable);
      case ADD, SUBTRACT -> derivative(algebra.read(base), variable);
      case LOG -> logDerivative(algebra.read(base.arg(0)), variable);
      default -> derivativeOfCall(base, variable);
    };
  }

  private Terms derivativeOfVariable(Expr base, Expr variable) {
    if (base.equals(variable)) {
      return Terms.ONE;
    }
    return algebra.complementaryVariable(base).filter(variable::equals).isPresent()
        ? Terms.ONE.negate()
        : dependence.apply(base, variable);
  }

  /** It will stand as a factor, so its own factors are taken out where that is no longer. */
  private Terms derivativeOfArgument(Expr argument, Expr variable) {
    return factoring.withShortBrackets(derivative(algebra.read(argument), variable));
  }

  private Terms derivativeOfCall(Expr call, Expr variable) {
    Terms total = Terms.ZERO;
    for (int i = 0; i < call.args().size(); i++) {
      Terms inner = derivativeOfArgument(call.arg(i), variable);
      if (!inner.isZero()) {
        Expr outer = Derivative.partial(call, i);
        if (!Graphs.nodes(List.of(outer)).stream().allMatch(node -> node.op().canBeTyped())) {
          throw new NoClosedFormException(
              "the derivative of "
                  + call.operation().symbol()
                  + (call.args().size() > 1 ? " in a shape" : ""));
        }
        total = total.plus(algebra.times(algebra.read(outer), inner));
      }
    }
    return total;
  }
}
