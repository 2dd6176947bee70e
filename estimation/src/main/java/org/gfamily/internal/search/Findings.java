package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;

/**
 * What a search found. At least one of the two points is present.
 *
 * @param regular the best regular maximum; if parameters are inseparable, with some of them held
 * @param covariance of the estimates at that maximum, where it has a meaning
 * @param beyond the highest point, if it is no regular maximum and is higher than any
 * @param escape where the climb to that point was heading; nowhere if there is no such point
 * @param inseparable the parameters that the data cannot separate
 */
public record Findings(
    Optional<Climb> regular,
    Optional<Covariance> covariance,
    Optional<Climb> beyond,
    Escape escape,
    List<Integer> inseparable) {
  /** Returns the point to report. */
  public Climb estimate() {
    return regular.or(() -> beyond).orElseThrow();
  }

  /** Returns the highest point seen. */
  public Climb highest() {
    return beyond.or(() -> regular).orElseThrow();
  }

  /** Returns these findings as one point of a ridge, where no covariance has a meaning. */
  Findings onRidge(List<Integer> parameters) {
    return new Findings(regular, Optional.empty(), beyond, escape, parameters);
  }
}
