package org.gfamily.internal.power;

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
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;

/**
 * Rewrites the functions of G in a formula in terms of those that have no definition, with constant
 * powers and the poles of the gamma family in the open.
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
        FunctionRules.expand(formula, call -> Graphs.contains(call, Layer.G)),
        new HashMap<>(),
        (Expr node, List<Expr> args) -> {
          if (args.stream().noneMatch(varying::contains)) {
            return node;
          }
          Expr rewritten = rewrite(node.operation(), args, varying::contains);
          if (Graphs.contains(rewritten, Layer.G)) {
            varying.add(rewritten);
          }
          return rewritten;
        });
  }

  private static Expr rewrite(Operation op, List<Expr> args, Predicate<Expr> varies) {
    Expr a = args.get(0);
    if (Functions.find(op)
        .filter(function -> function.shapes(args).stream().anyMatch(varies))
        .isPresent()) {
      throw new ComputationException(
          "there is no expansion for a shape of " + op.symbol() + " that depends on G");
    }
    return switch (op.op()) {
      case POWER ->
          varies.test(args.get(1)) ? args.get(1).times(a.log()).exp() : a.pow(args.get(1));
      case GAMMA_P -> gammaP(a, args.get(1));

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
