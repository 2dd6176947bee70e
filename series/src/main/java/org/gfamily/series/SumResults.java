package org.gfamily.series;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.piecewise.PiecewiseSum;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;

/** Words the outcome of a sum as the value of a property. */
final class SumResults {
  /** The relative error up to which a value is trusted. */
  private static final double TRUSTED = 1e-8;

  private SumResults() {}

  static PropertyValue of(PiecewiseSum sum) {
    if (Double.isNaN(sum.value())) {
      return undefined("the two tails give infinities of opposite signs");
    }
    if (Double.isInfinite(sum.value())) {
      return new PropertyValue(
          Status.INFINITE, sum.value(), 0, "a tail falls too slowly for this power of x");
    }
    return of(
        sum.value(), sum.error(), sum.magnitude(), "the series could not be summed accurately");
  }

  /** Returns a finite value, or a doubtful one if the error is large beside the magnitude. */
  static PropertyValue of(double value, double error, double magnitude, String doubt) {
    return error <= TRUSTED * magnitude
        ? new PropertyValue(Status.FINITE, value, error, "")
        : new PropertyValue(Status.DOUBTFUL, value, error, doubt);
  }

  static PropertyValue undefined(String reason) {
    return new PropertyValue(Status.UNDEFINED, Double.NaN, Double.NaN, reason);
  }

  static PropertyValue failed(ComputationException failure) {
    return new PropertyValue(
        Status.DOUBTFUL, Double.NaN, Double.NaN, String.valueOf(failure.getMessage()));
  }
}
