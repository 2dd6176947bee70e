package org.gfamily.internal.report.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.report.figure.PlotAxis;

/** Chooses where to evaluate a curve, and how much of it to show. */
final class CurvePoints {
  private static final int EVEN_POINTS = 301;
  private static final int QUANTILE_POINTS = 49;

  private CurvePoints() {}

  /** Returns evenly spaced points, with both ends. */
  static double[] even(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Returns points evenly spaced along an axis with fixed ends. */
  static double[] along(PlotAxis axis, int count) {
    if (!axis.logarithmic()) {
      return even(axis.from(), axis.to(), count);
    }
    double[] points = values(even(Math.log(axis.from()), Math.log(axis.to()), count), Math::exp);
    points[0] = axis.from();
    points[count - 1] = axis.to();
    return points;
  }

  /** Returns points along an axis, and more where the mass is, lest a narrow peak be missed. */
  static double[] along(PlotAxis axis, Distribution distribution) {
    double[] quantiles = values(even(0.005, 0.995, QUANTILE_POINTS), distribution::quantile);
    return DoubleStream.concat(Arrays.stream(along(axis, EVEN_POINTS)), Arrays.stream(quantiles))
        .filter(x -> x >= axis.from() && x <= axis.to())
        .sorted()
        .toArray();
  }

  /** Returns the function's values, and NaN, which leaves a gap, where it cannot be computed. */
  static double[] values(double[] points, DoubleUnaryOperator function) {
    return Arrays.stream(points).map(point -> value(point, function)).toArray();
  }

  static double value(double point, DoubleUnaryOperator function) {
    try {
      return function.applyAsDouble(point);
    } catch (ComputationException e) {
      return Double.NaN;
    }
  }

  /**
   * Returns how high an axis must reach to show the shape of a density or hazard. A pole at an end,
   * or a hazard that soars where no mass is left, may run off the top.
   */
  static double height(Distribution distribution, double[] x, double[] y) {
    double margin = 0.02 * (x[x.length - 1] - x[0]);
    double last = value(0.995, distribution::quantile);
    double highest = 0;
    double inside = 0;
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(y[i])) {
        boolean awayFromEnds = x[i] > x[0] + margin && x[i] < x[x.length - 1] - margin;
        boolean peak = i > 0 && i < x.length - 1 && y[i] > y[i - 1] && y[i] > y[i + 1];
        highest = Math.max(highest, y[i]);
        inside = (awayFromEnds || peak) && !(x[i] > last) ? Math.max(inside, y[i]) : inside;
      }
    }
    return inside == 0 ? highest : Math.min(highest, 1.5 * inside);
  }
}
