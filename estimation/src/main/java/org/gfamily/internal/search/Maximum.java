package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;

/**
 * A maximum inside the parameters' ranges: a regular one, or a corner, at which a break of the
 * model lies on an observation and the objective has a kink or a jump.
 *
 * @param covariance of the estimates, where it has a meaning; NaN for those that place a break
 * @param breaks the observations on which breaks lie
 * @param placing the parameters that place those breaks
 * @param weak the parameters that the data barely determine
 */
public record Maximum(
    Climb climb,
    Optional<Covariance> covariance,
    List<Double> breaks,
    List<Integer> placing,
    List<Integer> weak) {
  static Maximum regular(Climb climb, Optional<Covariance> covariance) {
    return new Maximum(climb, covariance, List.of(), List.of(), List.of());
  }

  Maximum withWeak(List<Integer> parameters) {
    return new Maximum(climb, covariance, breaks, placing, parameters);
  }
}
