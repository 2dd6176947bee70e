package org.gfamily.internal.objective;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.gfamily.error.InvalidInputException;

/**
 * What a method of moments matches: a location, a scale, and shapes of order 3 and up that are free
 * of both. Equal moments make these equal, but these are far less collinear.
 */
final class SampleMoments {
  private SampleMoments() {}

  /** Returns the location, the scale and the shapes up to an order; at least the first two. */
  static double[] of(Criterion criterion, double[] values, int order) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    if (sorted.length < order || (order > 1 && sorted[0] == sorted[sorted.length - 1])) {
      throw new InvalidInputException(
          "the method %s needs at least %s values, not all equal, to estimate %s parameters"
              .formatted(criterion.code(), order, order));
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double range = sorted[sorted.length - 1] - sorted[0];
    if (range == 0) {
      return new double[] {mean, mean == 0 ? 1 : Math.abs(mean)};
    }
    double[] centred = Arrays.stream(sorted).map(value -> (value - mean) / range).toArray();
    boolean linear = criterion == Criterion.LMOMENTS;
    double scale = linear ? lMoment(centred, 2) : Math.sqrt(meanPower(centred, 2));
    double[] summary = new double[Math.max(2, order)];
    summary[0] = mean;
    summary[1] = scale * range;
    for (int r = 3; r <= order; r++) {
      summary[r - 1] =
          linear ? lMoment(centred, r) / scale : meanPower(centred, r) / Math.pow(scale, r);
    }
    return summary;
  }

  private static double meanPower(double[] values, int power) {
    return Arrays.stream(values).map(value -> Math.pow(value, power)).average().orElseThrow();
  }

  /** The unbiased estimate of Hosking (1990), from probability-weighted moments. */
  private static double lMoment(double[] sorted, int order) {
    int n = sorted.length;
    double[] coefficients = new double[order];
    for (int k = 0; k < order; k++) {
      coefficients[k] =
          ((order - 1 - k) % 2 == 0 ? 1 : -1)
              * CombinatoricsUtils.binomialCoefficientDouble(order - 1, k)
              * CombinatoricsUtils.binomialCoefficientDouble(order - 1 + k, k);
    }
    double total = 0;
    for (int i = 0; i < n; i++) {
      double weight = 1;
      for (int k = 0; k < order; k++) {
        weight *= k == 0 ? 1 : (i - k + 1.0) / (n - k);
        total += coefficients[k] * weight * sorted[i];
      }
    }
    return total / n;
  }
}
