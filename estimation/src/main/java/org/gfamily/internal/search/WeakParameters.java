package org.gfamily.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.optimize.ParameterSpace;

/** Finds the parameters that the data barely determine, by a measure that is free of their unit. */
final class WeakParameters {
  /** With this standard error in its log, a 95% interval spans a factor of 1000. */
  private static final double WIDE = Math.log(1000) / (2 * 1.96);

  private WeakParameters() {}

  /**
   * Returns them.
   *
   * @param space with its axes centred on the estimates, so that the width of one on the whole line
   *     is the change that matters to a single observation
   */
  static List<Integer> of(
      ParameterSpace space, double[] values, Covariance covariance, StandardUnit unit) {
    return IntStream.of(space.free())
        .filter(i -> isWeak(space.axis(i), i, values, covariance, unit))
        .boxed()
        .toList();
  }

  private static boolean isWeak(
      FreeCoordinate axis, int i, double[] values, Covariance covariance, StandardUnit unit) {
    double range = axis.range().upper() - axis.range().lower();
    if (Double.isFinite(range)) {
      return 2 * 1.96 * covariance.standardError(i) > range;
    }
    double[] weights = new double[values.length];
    weights[i] = 1 / axis.slope(values[i]);
    Scaling.Rule rule = unit.scaling().rules().get(i);
    if (rule.times() >= 0) {
      // The r of r x^k is as well determined as it is where x is about 1.
      weights[rule.times()] =
          -rule.power()
              * Math.log(unit.unit() * StandardUnit.SIZE)
              * weights[i]
              * (rule.adds() ? 1 : values[i]);
    }
    return covariance.standardError(weights) > WIDE;
  }
}
