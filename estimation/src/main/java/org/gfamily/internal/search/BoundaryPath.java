package org.gfamily.internal.search;

import java.util.List;
import java.util.OptionalDouble;
import org.gfamily.internal.optimize.Climb;

/**
 * Where a climb that found no regular maximum was heading.
 *
 * @param end the point reached
 * @param runaways the parameters that go to an end of their range, in the model's order
 * @param spike the observation on which the density grows without bound, if it does
 * @param prospect a guess of how much higher the path leads; infinite on a spike
 */
public record BoundaryPath(
    Climb end, List<Runaway> runaways, OptionalDouble spike, double prospect) {
  /**
   * A parameter on its way to a limit.
   *
   * @param limit an end of its range, or the observation at which it ends the support
   */
  public record Runaway(int parameter, double limit) {}

  boolean leadsNowhere() {
    return runaways.isEmpty() && spike.isEmpty() && end.outcome() != Climb.Outcome.EDGE;
  }

  /** Returns the same path with another last point. */
  BoundaryPath endingAt(Climb other) {
    return new BoundaryPath(other, runaways, spike, prospect);
  }
}
