package org.gfamily.internal.formula.calculus;

import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.TWO;
import static org.gfamily.internal.formula.graph.Expr.ZERO;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Exact differentiation in one variable. An instance remembers its results, and is not thread-safe.
 *
 * <p>A node f(u_1, …, u_k) has the derivative Σ (∂f/∂u_i) u_i′: the forward mode of Griewank and
 * Walther (2008), on graphs.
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
      default -> ofFunction(node, index);
    };
  }

  private static Expr ofFunction(Expr call, int index) {
    FormulaFunction function = Functions.of(call.operation());
    return function
        .derivative()
        .filter(formula -> index == function.variableIndex())
        .map(formula -> atArguments(FunctionRules.parse(function, formula), function, call))
        .orElseGet(() -> byCompound(call, index));
  }

  private static Expr atArguments(Expr formula, FormulaFunction function, Expr call) {
    // Where a derivative repeats its function, as that of exp does, it shares the node.
    Map<Expr, Expr> bound = FunctionRules.bind(function, call.args());
    bound.put(Expr.of(function, function.arguments().stream().map(Expr::variable).toList()), call);
    return Graphs.substituteAndSimplify(formula, bound);
  }

  /** Returns a derivative that cannot be typed, through a compound that carries its orders. */
  private static Expr byCompound(Expr call, int index) {
    Expr a = call.arg(0);
    return switch (call.op()) {
      case TRIGAMMA -> Expr.of(Op.POLYGAMMA, a, TWO);
      case GAMMA_P -> call.times(raised(Expr.underived(Op.LOG_GAMMA_P, a, call.arg(1).log()), 0));
      case GAMMA_Q -> call.times(raised(Expr.underived(Op.LOG_GAMMA_Q, a, call.arg(1).log()), 0));
      case BETA_I -> {
        Expr logit = a.log().minus(ONE.minus(a).log());
        yield call.times(
            raised(Expr.underived(Op.LOG_BETA_I, logit, call.arg(1), call.arg(2)), index));
      }
      default -> throw new IllegalArgumentException(call.operation() + " lacks a derivative");
    };
  }

  private static Expr raised(Expr node, int index) {
    List<Expr> args = new ArrayList<>(node.args());
    args.set(node.op().orderCount() + index, Expr.number(node.order(index) + 1L));
    return Expr.of(node.operation(), args);
  }
}
