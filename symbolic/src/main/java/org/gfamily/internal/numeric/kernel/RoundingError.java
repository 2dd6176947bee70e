package org.gfamily.internal.numeric.kernel;

import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.ZERO;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Running error analysis: an expression for how far a {@link Program}'s value can be from the exact
 * one, to first order in the rounding errors.
 *
 * <p>For f(u_1, …, u_k) it is Σ |∂f/∂u_i| e_i, from the bounds e_i of the arguments, plus a few
 * roundings of f (Higham, 2002, section 3.3).
 *
 * <p>Variables count as exact, and a SELECT has the error of the branch that it takes. Underflow
 * counts, so a bound is seldom 0, even where the value is. A bound that is infinite or NaN means
 * that a term on the way overflowed or was lost altogether. For special functions the bound is an
 * estimate.
 */
public final class RoundingError {
  private static final Expr ROUNDING = powerOfHalf(53);
  private static final Expr UNDERFLOW = powerOfHalf(1074);
  private static final Expr SMALLEST_NORMAL = powerOfHalf(1022);
  private static final Expr SLACK_OF_CONDITION = powerOfHalf(10);

  /** Errors of single operations, in roundings. A quotient may be a product with a reciprocal. */
  private static final int QUOTIENT = 2;

  private static final int ELEMENTARY = 3;
  private static final int SPECIAL = 32;

  private RoundingError() {}

  /** Returns a bound on the absolute error of an expression. */
  public static Expr boundOf(Expr expr) {
    return boundsOf(List.of(expr)).get(0);
  }

  /** Returns a bound for each expression. Compiled with them, the bounds share their work. */
  public static ImmutableList<Expr> boundsOf(List<Expr> exprs) {
    Map<Expr, Expr> known = new HashMap<>();
    return Lowering.of(exprs).stream()
        .map(lowered -> Graphs.fold(lowered, known, RoundingError::bound))
        .collect(ImmutableList.toImmutableList());
  }

  private static Expr bound(Expr node, List<Expr> errors) {
    if (errors.isEmpty()) {
      return node.op() == Op.VARIABLE || isDouble(node) ? ZERO : withUnderflow(node, 1);
    }
    Expr a = node.arg(0);
    Expr error = errors.get(0);
    return switch (node.op()) {
      case NEGATE, ABS -> error;
      case SELECT -> selection(node, errors);
      case ADD, SUBTRACT -> error.plus(errors.get(1)).plus(roundings(node, 1));
      case MULTIPLY -> product(node, error, errors.get(1));
      case DIVIDE ->
          error
              .plus(size(node).times(errors.get(1)))
              .over(leastSize(node.arg(1), errors.get(1)))
              .plus(withUnderflow(node, QUOTIENT));
      case SQRT ->
          error
              .over(node.plus(Expr.of(Op.SQRT, error)).plus(SMALLEST_NORMAL))
              .plus(roundings(node, 1));
      // The slope is taken at the far end, or a wild argument could hide behind an underflow.
      case EXP, EXPM1 -> a.plus(error).exp().times(error).plus(withUnderflow(node, ELEMENTARY));
      case LOG -> error.over(leastSize(a, error)).plus(roundings(node, ELEMENTARY));
      case LOG1P -> error.over(leastSize(ONE.plus(a), error)).plus(roundings(node, ELEMENTARY));
      default -> special(node, errors);
    };
  }

  /** The branches are taken to meet, so that a condition may be a little off, but not wild. */
  private static Expr selection(Expr node, List<Expr> errors) {
    Expr condition = node.arg(0);
    Expr chosen = node.withArgs(List.of(condition, errors.get(1), errors.get(2)));
    Expr excess = errors.get(0).minus(size(condition)).minus(SLACK_OF_CONDITION);
    return Compounds.select(excess, chosen, ONE.over(ZERO));
  }

  private static Expr product(Expr node, Expr leftError, Expr rightError) {
    // The product of the errors is all there is when both factors have cancelled to 0.
    return size(node.arg(1))
        .plus(rightError)
        .times(leftError)
        .plus(size(node.arg(0)).times(rightError))
        .plus(withUnderflow(node, 1));
  }

  private static Expr special(Expr node, List<Expr> errors) {
    // Each order of derivative cancels a little more on the way.
    Expr total = withUnderflow(node, SPECIAL << (2 * Math.min(2, totalOrder(node))));
    for (int i = 0; i < SpecialCalls.argumentsOf(node).size(); i++) {
      Expr error = errors.get(i);
      if (Functions.has(node.operation(), FormulaFunction.Trait.ROUNDS_ARGUMENT)) {
        error = error.plus(roundings(node.arg(i), 2));
      }
      if (!error.equals(ZERO)) {
        total = total.plus(size(slope(node, i)).times(error));
      }
    }
    return total;
  }

  /** Returns a special function's derivative in one argument, in a form that stays in range. */
  private static Expr slope(Expr node, int index) {
    Op op = node.op();
    Expr z = node.arg(index);
    if ((op == Op.GAMMA_P || op == Op.GAMMA_Q) && index == 1) {
      Op tail = op == Op.GAMMA_P ? Op.LOG_GAMMA_P : Op.LOG_GAMMA_Q;
      return node.times(Derivative.partial(Expr.underived(tail, node.arg(0), z.log()), 1).over(z));
    }
    if (op == Op.BETA_I && index == 0) {
      Expr odds = z.over(ONE.minus(z));
      Expr log = Expr.underived(Op.LOG_BETA_I, odds.log(), node.arg(1), node.arg(2));
      return node.times(Derivative.partial(log, 0)).over(z.times(ONE.minus(z)));
    }
    if (op == Op.POLYGAMMA || totalOrder(node) < 2) {
      return Derivative.partial(node, index);
    }
    // No third derivative is at hand. In a tail, each order is to the last as the second to the
    // first; elsewhere the function changes on a scale of about 1.
    Expr first =
        Derivative.partial(
            Expr.underived(op, SpecialCalls.argumentsOf(node).toArray(new Expr[0])), index);
    Expr growth = size(Derivative.partial(first, index)).over(size(first).plus(SMALLEST_NORMAL));
    return node.times(ONE.plus(growth));
  }

  private static int totalOrder(Expr node) {
    int total = 0;
    for (int i = 0; i < node.op().orderCount(); i++) {
      total += node.order(i);
    }
    return total;
  }

  /** Returns the least that the size of a value can be, given its error. */
  private static Expr leastSize(Expr value, Expr error) {
    Expr margin = size(value).minus(error);
    return error.equals(ZERO) ? margin : Compounds.select(margin, ZERO, margin);
  }

  private static Expr size(Expr value) {
    return switch (value.op()) {
      case NUMBER -> Expr.number(value.value().abs());
      case NEGATE -> size(value.arg(0));
      case EXP, ABS, SQRT, PI -> value;
      default -> Expr.of(Op.ABS, value);
    };
  }

  private static Expr roundings(Expr value, int count) {
    return ROUNDING.times(Expr.number(count)).times(size(value));
  }

  private static Expr withUnderflow(Expr value, int count) {
    return roundings(value, count).plus(UNDERFLOW);
  }

  private static boolean isDouble(Expr node) {
    return node.isNumber()
        && Double.isFinite(node.doubleValue())
        && Expr.number(new BigDecimal(node.doubleValue())).equals(node);
  }

  private static Expr powerOfHalf(int exponent) {
    return Expr.number(new BigFraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(exponent)));
  }
}
