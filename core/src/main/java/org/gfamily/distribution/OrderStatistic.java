package org.gfamily.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.special.LogIncompleteBeta;
import org.gfamily.internal.special.Partials;

/**
 * The distribution of the r-th smallest of n independent draws, whose cdf is the regularized
 * incomplete beta function I(F(x); r, n − r + 1).
 */
public final class OrderStatistic implements Distribution {
  /** A density that goes as a power of the distance to an end below this has a finite limit. */
  private static final double FLAT = 1e-6;

  private final Distribution parent;
  private final int rank;
  private final int size;
  private final double logBeta;
  private final LogIncompleteBeta lowerTail;
  private final LogIncompleteBeta upperTail;

  private OrderStatistic(Distribution parent, int rank, int size) {
    this.parent = parent;
    this.rank = rank;
    this.size = size;
    double fromTop = size - rank + 1.0;
    logBeta = LogBeta.value(rank, fromTop);
    lowerTail = new LogIncompleteBeta(rank, fromTop, false);
    upperTail = new LogIncompleteBeta(fromTop, rank, false);
  }

  /**
   * Returns the distribution of one order statistic.
   *
   * @param rank from 1 for the minimum to {@code size} for the maximum
   */
  public static OrderStatistic of(Distribution parent, int rank, int size) {
    if (rank < 1 || rank > size) {
      throw new InvalidInputException(
          "an order statistic r:n needs 1 <= r <= n, but is " + rank + ":" + size);
    }
    return new OrderStatistic(parent, rank, size);
  }

  @Override
  public double lowerBound() {
    return parent.lowerBound();
  }

  @Override
  public double upperBound() {
    return parent.upperBound();
  }

  @Override
  public double logDensity(double x) {
    double logDensity = logDensityInside(x);
    boolean atEnd = x == lowerBound() || x == upperBound();
    return Double.isNaN(logDensity) && atEnd ? limitAt(x) : logDensity;
  }

  @Override
  public double logCdf(double x) {
    return logTail(lowerTail, logit(x));
  }

  @Override
  public double logSurvival(double x) {
    return logTail(upperTail, -logit(x));
  }

  @Override
  public double logHazard(double x) {
    // Where the maximum's tail is one term, the hazard is a multiple of the parent's; the quotient
    // of the density and the tail would be a difference of two huge logarithms.
    boolean oneTerm = parent.logSurvival(x) + Math.log(size) < Math.log(Math.ulp(0.5));
    return oneTerm
        ? Math.log(size - rank + 1.0) + parent.logHazard(x)
        : logDensity(x) - logSurvival(x);
  }

  private double logDensityInside(double x) {
    double below = rank == 1 ? 0 : (rank - 1) * parent.logCdf(x);
    double above = rank == size ? 0 : (size - rank) * parent.logSurvival(x);
    return parent.logDensity(x) + below + above - logBeta;
  }

  /** Settles ∞ · 0, at a pole of the parent, by the power of the distance that the density has. */
  private double limitAt(double end) {
    double inward = end == lowerBound() ? 1 : -1;
    double distance = inward * Math.max(1e-200, 0x1p8 * Math.ulp(end));
    double near = logDensityInside(end + distance);
    double power = (logDensityInside(end + 2 * distance) - near) / Math.log(2);
    return Math.abs(power) < FLAT ? near : -power * Double.POSITIVE_INFINITY;
  }

  private double logit(double x) {
    return parent.logCdf(x) - parent.logSurvival(x);
  }

  private static double logTail(LogIncompleteBeta tail, double logit) {
    if (Double.isInfinite(logit)) {
      return Math.min(0, logit);
    }
    double[] partials = new double[Partials.MAX_LENGTH];
    tail.evaluate(logit, partials);
    return partials[0];
  }
}
