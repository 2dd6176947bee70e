package org.gfamily.internal.power;

import static org.gfamily.internal.formula.graph.Expr.HALF;
import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.TWO;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Rewrites the functions of G in a formula in terms of a few: arithmetic, constant powers, exp,
 * log, abs, sin, cos, atan, erf, gammaP, betaI, lgamma, digamma and trigamma.
 */
public final class ElementaryForm {
  /** The largest whole shape for which gammaP or betaI is written out as a finite sum. */
  private static final int LARGEST_SHAPE = 30;

  /** lgamma and its first two derivatives, in that order. */
  public static final ImmutableList<Op> GAMMA_FAMILY =
      ImmutableList.of(Op.LOG_GAMMA, Op.DIGAMMA, Op.TRIGAMMA);

  private ElementaryForm() {}

  /** Returns the formula rewritten; parts without G stay as they are. */
  static Expr of(Expr formula) {
    Set<Expr> varying = new HashSet<>(Set.of(Layer.G));
    return Graphs.fold(
        formula,
        new HashMap<>(),
        (Expr node, List<Expr> args) -> {
          if (args.stream().noneMatch(varying::contains)) {
            return node;
          }
          Expr rewritten = rewrite(node.op(), args, varying::contains);
          if (Graphs.contains(rewritten, Layer.G)) {
            varying.add(rewritten);
          }
          return rewritten;
        });
  }

  /** Returns which argument of a function is its variable, and not a shape. */
  public static int argumentIndex(Expr node) {
    return node.op() == Op.GAMMA_P ? 1 : 0;
  }

  private static Expr rewrite(Op op, List<Expr> args, Predicate<Expr> varies) {
    Expr a = args.get(0);
    if (((op == Op.GAMMA_P || op == Op.GAMMA_Q) && varies.test(a))
        || (op == Op.BETA_I && (varies.test(args.get(1)) || varies.test(args.get(2))))) {
      throw new ComputationException(
          "there is no expansion for a shape of " + op.symbol() + " that depends on G");
    }
    Expr root = Expr.of(Op.SQRT, TWO);
    return switch (op) {
      case POWER ->
          varies.test(args.get(1)) ? args.get(1).times(a.log()).exp() : a.pow(args.get(1));
      case SQRT -> a.pow(HALF);
      case EXPM1 -> a.exp().minus(ONE);
      case LOG1P -> ONE.plus(a).log();
      case TAN -> Expr.of(Op.SIN, a).over(Expr.of(Op.COS, a));
      case SINH -> a.exp().minus(a.negate().exp()).over(TWO);
      case COSH -> a.exp().plus(a.negate().exp()).over(TWO);
      case TANH -> ONE.minus(TWO.over(TWO.times(a).exp().plus(ONE)));
      case ERFC -> ONE.minus(Expr.of(Op.ERF, a));
      case NORMAL_CDF -> ONE.plus(Expr.of(Op.ERF, a.over(root))).over(TWO);
      case NORMAL_PDF -> a.pow(TWO).over(TWO).negate().exp().over(TWO.times(Expr.PI).pow(HALF));
      case GAMMA_P -> gammaP(a, args.get(1));
      case GAMMA_Q -> ONE.minus(gammaP(a, args.get(1)));
      case BETA_I -> betaI(a, args.get(1), args.get(2));
      // One step of each function's recurrence brings its pole at 0 into the open.
      case GAMMA -> Expr.of(Op.LOG_GAMMA, a.plus(ONE)).exp().over(a);
      case LOG_GAMMA -> Expr.of(op, a.plus(ONE)).minus(Expr.of(Op.ABS, a).log());
      case DIGAMMA -> Expr.of(op, a.plus(ONE)).minus(ONE.over(a));
      case TRIGAMMA -> Expr.of(op, a.plus(ONE)).plus(ONE.over(a.pow(TWO)));
      default -> Expr.of(op, args).withArgs(args);
    };
  }

  private static Expr gammaP(Expr shape, Expr z) {
    return isSmallWhole(shape)
        ? ONE.minus(z.negate().exp().times(finiteSum(shape, z, j -> ONE)))
        : Expr.of(Op.GAMMA_P, shape, z);
  }

  private static Expr betaI(Expr z, Expr a, Expr b) {
    Expr rest = ONE.minus(z);
    if (isSmallWhole(a)) {
      return ONE.minus(rest.pow(b).times(finiteSum(a, z, j -> b.plus(Expr.number(j)))));
    }
    return isSmallWhole(b)
        ? z.pow(a).times(finiteSum(b, rest, j -> a.plus(Expr.number(j))))
        : Expr.of(Op.BETA_I, z, a, b);
  }

  /** Returns the first terms of the sum of factor(0) … factor(j − 1) z^j / j!, nested. */
  private static Expr finiteSum(Expr count, Expr z, IntFunction<Expr> factor) {
    Expr sum = ONE;
    for (int j = count.value().intValue() - 1; j > 0; j--) {
      sum = ONE.plus(factor.apply(j - 1).over(Expr.number(j)).times(z).times(sum));
    }
    return sum;
  }

  private static boolean isSmallWhole(Expr shape) {
    return shape.isNumber()
        && shape.value().getDenominator().equals(BigInteger.ONE)
        && shape.doubleValue() <= LARGEST_SHAPE;
  }
}
