package org.gfamily.internal.verify.claim;

import java.util.HashMap;
import java.util.List;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/** How a formula depends on sums over a sample. */
public final class SampleSums {
  private static final int NONLINEAR = 2;

  private SampleSums() {}

  /** Returns whether x occurs outside every sum. */
  public static boolean hasFreeObservation(Expr formula) {
    return Graphs.fold(
        formula,
        new HashMap<Expr, Boolean>(),
        (node, args) -> node.equals(Layer.X) || (node.op() != Op.SUM && args.contains(true)));
  }

  /**
   * Returns whether sums are only added, and multiplied by what holds no sum. Such a formula is a
   * sum over the observations itself, so it is right if it is right for n equal observations.
   */
  static boolean isLinear(Expr formula) {
    return Graphs.fold(formula, new HashMap<>(), SampleSums::degree) < NONLINEAR;
  }

  private static int degree(Expr node, List<Integer> args) {
    int highest = args.stream().reduce(0, Math::max);
    return switch (node.op()) {
      case SUM -> highest == 0 ? 1 : NONLINEAR;
      case ADD, SUBTRACT, NEGATE -> highest;
      case MULTIPLY -> Math.min(args.get(0) + args.get(1), NONLINEAR);
      case DIVIDE -> args.get(1) == 0 ? highest : NONLINEAR;
      default -> highest == 0 ? 0 : NONLINEAR;
    };
  }
}
