package org.gfamily.internal.power;

import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.ZERO;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Puts values for parameters into a formula. Where that gives 0/0, as in the Poisson generator at
 * 0, the limit is taken by l'Hôpital's rule.
 */
final class Substitution {
  private static final int MOST_DERIVATIVES = 6;

  private static final ScalarContext ARITHMETIC =
      ScalarContext.of(20, RisingPrecision.exactBits(0));

  private final Map<Expr, Expr> values;

  /** A part of the formula, with the denominator that vanishes at the values kept apart. */
  private record Ratio(Expr numerator, Expr denominator) {
    Ratio times(Ratio that) {
      return new Ratio(numerator.times(that.numerator), denominator.times(that.denominator));
    }

    Ratio plus(Ratio that) {
      return new Ratio(
          numerator.times(that.denominator).plus(that.numerator.times(denominator)),
          denominator.times(that.denominator));
    }

    Ratio negate() {
      return new Ratio(numerator.negate(), denominator);
    }
  }

  private Substitution(Map<Expr, Expr> values) {
    this.values = values;
  }

  /** Returns the formula at the values, which may leave some parameters as they are. */
  static Expr of(Expr formula, Map<Expr, Expr> values) {
    Substitution substitution = new Substitution(values);
    return substitution.substituted(
        substitution.limit(Graphs.fold(formula, new HashMap<>(), substitution::ratio)));
  }

  private Expr substituted(Expr formula) {
    return Graphs.substituteAndSimplify(formula, values);
  }

  private Ratio ratio(Expr node, List<Ratio> args) {
    if (node.op() == Op.DIVIDE) {
      return args.get(0).times(reciprocal(args.get(1)));
    }
    if (node.op() == Op.POWER && node.arg(1).isNumber() && node.arg(1).doubleValue() < 0) {
      Expr base = limit(args.get(0));
      return vanishes(base)
          ? new Ratio(ONE, base.pow(node.arg(1).negate()))
          : new Ratio(base.pow(node.arg(1)), ONE);
    }
    if (args.stream().allMatch(arg -> arg.denominator.equals(ONE))) {
      return new Ratio(node.withArgs(args.stream().map(Ratio::numerator).toList()), ONE);
    }
    Ratio first = args.get(0);
    return switch (node.op()) {
      case ADD -> first.plus(args.get(1));
      case SUBTRACT -> first.plus(args.get(1).negate());
      case NEGATE -> first.negate();
      case MULTIPLY -> first.times(args.get(1));
      case POWER -> new Ratio(power(limit(first), args.get(1)), ONE);
      default -> new Ratio(node.withArgs(args.stream().map(this::limit).toList()), ONE);
    };
  }

  private Expr power(Expr base, Ratio exponent) {
    return vanishes(exponent.numerator) || exponent.denominator.equals(ONE)
        ? base.pow(limit(exponent))
        : limit(exponent.times(new Ratio(base.log(), ONE))).exp();
  }

  private Ratio reciprocal(Ratio ratio) {
    return vanishes(ratio.numerator)
        ? new Ratio(ratio.denominator, ratio.numerator)
        : new Ratio(ratio.denominator.over(ratio.numerator), ONE);
  }

  private Expr limit(Ratio ratio) {
    Expr numerator = ratio.numerator;
    Expr denominator = ratio.denominator;
    for (int step = 0; vanishes(denominator); step++) {
      if (step == MOST_DERIVATIVES || !vanishes(numerator)) {
        throw new ComputationException(
            "the formula divides by zero at these parameters, and its limit could not be found");
      }
      Expr parameter = parameterToVary(denominator);
      numerator = Derivative.of(numerator, parameter);
      denominator = Derivative.of(denominator, parameter);
    }
    return numerator.over(denominator);
  }

  /** Prefers a parameter in which the denominator has a slope. */
  private Expr parameterToVary(Expr denominator) {
    return Graphs.variables(denominator).stream()
        .filter(values::containsKey)
        .min(
            Comparator.comparing((Expr variable) -> vanishes(Derivative.of(denominator, variable)))
                .thenComparing(variable -> !ZERO.equals(values.get(variable))))
        .orElse(Layer.X);
  }

  private boolean vanishes(Expr formula) {
    Expr value = Graphs.fold(substituted(formula), new HashMap<>(), Substitution::folded);
    return value.equals(ZERO);
  }

  /** Works out the functions of numbers that have rational values, such as expm1(0). */
  private static Expr folded(Expr node, List<Expr> args) {
    Expr rebuilt = node.withArgs(args);
    if (rebuilt.args().isEmpty() || !rebuilt.args().stream().allMatch(Expr::isNumber)) {
      return rebuilt;
    }
    List<Scalar> numbers = rebuilt.args().stream().map(n -> ARITHMETIC.number(n.value())).toList();
    return ScalarFunctions.exact(rebuilt.op(), numbers).map(Expr::number).orElse(rebuilt);
  }
}
