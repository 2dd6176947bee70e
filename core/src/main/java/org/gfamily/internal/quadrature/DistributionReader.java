package org.gfamily.internal.quadrature;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.text.Numbers;

/**
 * Reads points off a distribution: the tail at an edge and the density at a node at once, and the
 * other only on demand, since far out a reading can be dear.
 *
 * <p>A distribution can be asked only at doubles, which are coarse where the spread is small beside
 * the location, or near a finite end other than 0. There the readings are moved from the double to
 * the point that was meant.
 */
record DistributionReader(Distribution distribution, LogDistance axis) implements PointReader {
  /** The width, in doubles, below which the outermost nodes of a panel may coincide. */
  private static final double NARROWEST = 300;

  /** Rounding that moves a point by less than this share of its t, or its panel, is harmless. */
  private static final double HARMLESS = 1e-14;

  /** Interpolation would spread the rounding of logarithms that differ by more than this. */
  private static final double WIDEST_SPREAD = 1e3;

  /** Past this −log P, the difference of two logarithms no longer gives the slope of the tail. */
  private static final double DEEPEST_SLOPE = 1e9;

  @Override
  public SupportPoint at(double t) {
    double logTail = logTail(t);
    return new SupportPoint(axis, t, Suppliers.memoize(() -> logWeight(t)), () -> logTail);
  }

  @Override
  public SupportPoint[] at(double[] nodes) {
    double from = nodes[0];
    double to = nodes[nodes.length - 1];
    double[] read = Arrays.stream(nodes).map(this::logWeight).toArray();
    boolean coarse = resolution(from, to) > HARMLESS * (to - from);
    double[] logWeights = coarse && resolves(from, to) && isTame(read) ? moved(read, nodes) : read;
    SupportPoint[] points = new SupportPoint[nodes.length];
    Arrays.setAll(
        points,
        i ->
            new SupportPoint(
                axis, nodes[i], () -> logWeights[i], Suppliers.memoize(() -> logTail(nodes[i]))));
    return points;
  }

  @Override
  public boolean resolves(double from, double to) {
    return PointReader.super.resolves(from, to) && to - from > NARROWEST * resolution(from, to);
  }

  private double resolution(double from, double to) {
    return Math.max(axis.resolution(from), axis.resolution(to));
  }

  /** Returns the t of the double nearest to x(t). */
  private double rounded(double t) {
    return axis.t(axis.x(t));
  }

  /** Returns the log density in t, at that double. */
  private double logWeight(double t) {
    return read(distribution::logDensity, t) + axis.logJacobian(rounded(t));
  }

  private double logTail(double t) {
    double logTail = read(axis.isUpper() ? distribution::logSurvival : distribution::logCdf, t);
    double offset = t - rounded(t);
    if (Math.abs(offset) <= HARMLESS * t || logTail < -DEEPEST_SLOPE) {
      return logTail;
    }
    double slope = Math.exp(logWeight(t) - logTail);
    return Double.isFinite(slope) ? logTail - slope * offset : logTail;
  }

  private double read(DoubleUnaryOperator function, double t) {
    double x = axis.x(t);
    double value = function.applyAsDouble(x);
    if (Double.isNaN(value)) {
      throw new ComputationException("the distribution is undefined at " + Numbers.exact(x));
    }
    return value;
  }

  private static boolean isTame(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin() < WIDEST_SPREAD;
  }

  /** Evaluates at the nodes the polynomial through the values at the rounded nodes. */
  private double[] moved(double[] values, double[] nodes) {
    double[] actual = Arrays.stream(nodes).map(this::rounded).toArray();
    double[] moved = values.clone();
    for (int k = 0; k < nodes.length; k++) {
      for (int i = 0; i < actual.length; i++) {
        double lagrange = 1;
        for (int j = 0; j < actual.length; j++) {
          lagrange *= j == i ? 1 : (nodes[k] - actual[j]) / (actual[i] - actual[j]);
        }
        moved[k] += lagrange * (values[i] - values[k]);
      }
    }
    return moved;
  }
}
