package org.gfamily.internal.formula.graph;

import static org.gfamily.internal.formula.graph.Expr.HALF;
import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.TWO;
import static org.gfamily.internal.formula.graph.Expr.ZERO;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exact differentiation in one variable. An instance remembers its results, and is not thread-safe.
 *
 * <p>The derivative of a formula that can be typed can be typed too, unless it passes through a
 * shape argument of gammaP, gammaQ or betaI, or through trigamma.
 */
public final class Derivative {
  private final Map<Expr, Expr> known = new HashMap<>();

  /** Differentiates in {@code variable}, holding all others fixed. */
  public Derivative(Expr variable) {
    known.put(variable, ONE);
  }

  /** Returns d expr / d variable. */
  public static Expr of(Expr expr, Expr variable) {
    return new Derivative(variable).of(expr);
  }

  /** Returns the derivative of an expression. */
  public Expr of(Expr expr) {
    return Graphs.fold(expr, known, Derivative::chain);
  }

  /**
   * Returns the value, then from order 1 the gradient, then from order 2 the Hessian's lower
   * triangle by rows: (0,0), (1,0), (1,1), (2,0) and so on.
   */
  public static ImmutableList<Expr> upTo(int order, Expr expr, List<Expr> variables) {
    List<Derivative> partials = variables.stream().map(Derivative::new).toList();
    ImmutableList.Builder<Expr> all = ImmutableList.<Expr>builder().add(expr);
    if (order >= 1) {
      partials.forEach(partial -> all.add(partial.of(expr)));
    }
    for (int row = 0; order >= 2 && row < partials.size(); row++) {
      for (int column = 0; column <= row; column++) {
        all.add(partials.get(row).of(partials.get(column).of(expr)));
      }
    }
    return all.build();
  }

  private static Expr chain(Expr node, List<Expr> inner) {
    if (inner.stream().allMatch(ZERO::equals)) {
      return ZERO;
    }
    Expr first = inner.get(0);
    return switch (node.op()) {
      case SUM -> Expr.of(Op.SUM, first);
      case SELECT -> node.withArgs(List.of(node.arg(0), inner.get(1), inner.get(2)));
      case DIVIDE -> first.minus(node.times(inner.get(1))).over(node.arg(1));
      case LOG -> first.over(node.arg(0));
      default -> {
        Expr total = ZERO;
        for (int i = 0; i < inner.size(); i++) {
          if (!inner.get(i).equals(ZERO)) {
            total = total.plus(partial(node, i).times(inner.get(i)));
          }
        }
        yield total;
      }
    };
  }

  /** Returns the derivative of a node in one of its own arguments. Not for SUM or SELECT. */
  public static Expr partial(Expr node, int index) {
    Expr a = node.arg(0);
    return switch (node.op()) {
      case ADD -> ONE;
      case SUBTRACT -> index == 0 ? ONE : ONE.negate();
      case NEGATE -> ONE.negate();
      case MULTIPLY -> node.arg(1 - index);
      case DIVIDE -> (index == 0 ? ONE : node.negate()).over(node.arg(1));
      case POWER ->
          index == 0 ? node.arg(1).times(a.pow(node.arg(1).minus(ONE))) : node.times(a.log());
      case EXP -> node;
      case LOG -> ONE.over(a);
      case SQRT -> HALF.over(node);
      case ABS -> a.over(node);
      case LOG1P -> ONE.over(ONE.plus(a));
      case EXPM1 -> a.exp();
      case SIN -> Expr.of(Op.COS, a);
      case COS -> Expr.of(Op.SIN, a).negate();
      case TAN -> ONE.over(Expr.of(Op.COS, a).pow(TWO));
      case ATAN -> ONE.over(ONE.plus(a.pow(TWO)));
      case TANH -> ONE.over(Expr.of(Op.COSH, a).pow(TWO));
      case SINH -> Expr.of(Op.COSH, a);
      case COSH -> Expr.of(Op.SINH, a);
      case ERF -> erfSlope(a);
      case ERFC -> erfSlope(a).negate();
      case NORMAL_CDF -> Expr.of(Op.NORMAL_PDF, a);
      case NORMAL_PDF -> a.times(node).negate();
      case GAMMA -> node.times(Expr.of(Op.DIGAMMA, a));
      case LOG_GAMMA -> Expr.of(Op.DIGAMMA, a);
      case DIGAMMA -> Expr.of(Op.TRIGAMMA, a);
      case TRIGAMMA -> Expr.of(Op.POLYGAMMA, a, TWO);
      case GAMMA_P, GAMMA_Q -> incompleteGammaPartial(node, index);
      case BETA_I -> incompleteBetaPartial(node, index);
      case LOGISTIC -> node.times(Expr.of(Op.LOGISTIC, a.negate()));
      case LOG1P_EXP -> Expr.of(Op.LOGISTIC, a);
      case LOG1M_EXP -> a.exp().over(Expr.of(Op.EXPM1, a));
      case LOG_ADD_EXP ->
          Expr.of(Op.LOGISTIC, index == 0 ? a.minus(node.arg(1)) : a.minus(node.arg(1)).negate());
      case POLYGAMMA,
          LOG_INVERSE_CLOGLOG,
          LOG_EXPREL,
          LOG_NORMAL_CDF,
          LOG_GAMMA_P,
          LOG_GAMMA_Q,
          LOG_BETA_I ->
          raised(node, index);
      case NUMBER, VARIABLE, PI, SUM, SELECT ->
          throw new IllegalArgumentException(node.op() + " has no partial derivative");
    };
  }

  private static Expr erfSlope(Expr z) {
    return TWO.over(Expr.of(Op.SQRT, Expr.PI)).times(z.pow(TWO).negate().exp());
  }

  private static Expr incompleteGammaPartial(Expr node, int index) {
    Expr shape = node.arg(0);
    Expr z = node.arg(1);
    boolean lower = node.op() == Op.GAMMA_P;
    if (index == 0) {
      return node.times(
          raised(Expr.underived(lower ? Op.LOG_GAMMA_P : Op.LOG_GAMMA_Q, shape, z.log()), 0));
    }
    Expr density = z.pow(shape.minus(ONE)).times(z.negate().exp()).over(Expr.of(Op.GAMMA, shape));
    return lower ? density : density.negate();
  }

  private static Expr incompleteBetaPartial(Expr node, int index) {
    Expr z = node.arg(0);
    Expr a = node.arg(1);
    Expr b = node.arg(2);
    if (index > 0) {
      return node.times(
          raised(Expr.underived(Op.LOG_BETA_I, z.log().minus(ONE.minus(z).log()), a, b), index));
    }
    Expr norm = Expr.of(Op.GAMMA, a.plus(b)).over(Expr.of(Op.GAMMA, a).times(Expr.of(Op.GAMMA, b)));
    return norm.times(z.pow(a.minus(ONE))).times(ONE.minus(z).pow(b.minus(ONE)));
  }

  private static Expr raised(Expr node, int index) {
    List<Expr> args = new ArrayList<>(node.args());
    args.set(node.op().orderCount() + index, Expr.number(node.order(index) + 1L));
    return Expr.of(node.op(), args);
  }
}
