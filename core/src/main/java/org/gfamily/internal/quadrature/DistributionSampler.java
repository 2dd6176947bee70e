package org.gfamily.internal.quadrature;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.text.Numbers;

/**
 * Reads points off a distribution. It can be asked only at doubles, which are coarse where the
 * spread is small beside the location, or near a finite end other than 0; there the readings are
 * moved from the double to the point that was meant.
 */
record DistributionSampler(Distribution distribution, Axis axis) implements Sampler {
  /** The width, in doubles, below which the outermost nodes of a panel may coincide. */
  private static final double NARROWEST = 300;

  /** Rounding that moves a node by less than this share of its panel is harmless. */
  private static final double HARMLESS = 1e-14;

  /** Interpolation would spread the rounding of logarithms that differ by more than this. */
  private static final double WIDEST_SPREAD = 1e3;

  /** Past this −log P, the difference of two logarithms no longer gives the slope of the tail. */
  private static final double DEEPEST_SLOPE = 1e9;

  @Override
  public Point at(double t) {
    Point read = read(t);
    return new Point(axis, t, read.logWeight(), tailAt(read, t));
  }

  @Override
  public Point[] at(double[] nodes) {
    Point[] read = Arrays.stream(nodes).mapToObj(this::read).toArray(Point[]::new);
    double from = nodes[0];
    double to = nodes[nodes.length - 1];
    double[] logWeights = Arrays.stream(read).mapToDouble(Point::logWeight).toArray();
    if (resolution(from, to) > HARMLESS * (to - from) && resolves(from, to) && isTame(logWeights)) {
      double[] actual = Arrays.stream(read).mapToDouble(Point::t).toArray();
      logWeights = moved(logWeights, actual, nodes);
    }
    Point[] points = new Point[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      points[i] = new Point(axis, nodes[i], logWeights[i], tailAt(read[i], nodes[i]));
    }
    return points;
  }

  @Override
  public boolean resolves(double from, double to) {
    return Sampler.super.resolves(from, to) && to - from > NARROWEST * resolution(from, to);
  }

  private double resolution(double from, double to) {
    return Math.max(axis.resolution(from), axis.resolution(to));
  }

  /** Returns the point at the double nearest to x(t). */
  private Point read(double t) {
    double x = axis.x(t);
    double actual = axis.t(x);
    double logDensity = distribution.logDensity(x);
    double logTail = axis.isUpper() ? distribution.logSurvival(x) : distribution.logCdf(x);
    if (Double.isNaN(logDensity) || Double.isNaN(logTail)) {
      throw new ComputationException("the distribution is undefined at " + Numbers.exact(x));
    }
    return new Point(axis, actual, logDensity + axis.logJacobian(actual), logTail);
  }

  private static double tailAt(Point read, double t) {
    double slope = Math.exp(read.logWeight() - read.logTail());
    boolean movable = Double.isFinite(slope) && read.logTail() > -DEEPEST_SLOPE;
    return movable ? read.logTail() - slope * (t - read.t()) : read.logTail();
  }

  private static boolean isTame(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin() < WIDEST_SPREAD;
  }

  /** Evaluates at {@code to} the polynomial through the values at {@code from}. */
  private static double[] moved(double[] values, double[] from, double[] to) {
    double[] moved = values.clone();
    for (int k = 0; k < to.length; k++) {
      for (int i = 0; i < from.length; i++) {
        double lagrange = 1;
        for (int j = 0; j < from.length; j++) {
          lagrange *= j == i ? 1 : (to[k] - from[j]) / (from[i] - from[j]);
        }
        moved[k] += lagrange * (values[i] - values[k]);
      }
    }
    return moved;
  }
}
