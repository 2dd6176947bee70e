package org.gfamily.internal.search;

import java.util.List;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Follows an edge where an end of the support, given by a formula such as a + b, meets the data. A
 * plain climb sticks where it first touches that edge. A fading logarithmic barrier holds the climb
 * off until the other directions have settled.
 *
 * <p>It maximizes ℓ + μ log(distance to the edge) for falling μ (Fiacco and McCormick, 1968).
 */
final class SupportBarrier {
  private static final List<Double> WEIGHTS =
      List.of(1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7);

  private SupportBarrier() {}

  /** Returns where the path from a start ends, as a start for a plain climb. */
  static double[] follow(Summands summands, ParameterSpace space, double[] start) {
    SumObjective objective = new SumObjective(summands);
    Climber climber = new Climber(objective, start.length);
    double[] values = start;
    for (double weight : WEIGHTS) {
      objective.load(summands.withBarrier(weight));
      Climb climb = climber.climb(space, values, new Termination(weight * 1e-3, 100));
      values = climb.values();
    }
    return values;
  }
}
