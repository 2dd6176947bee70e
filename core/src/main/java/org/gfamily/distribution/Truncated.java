package org.gfamily.distribution;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/**
 * A distribution restricted to an interval, with density f(x) / P(lower &lt; X ≤ upper). The
 * interval may lie far out in a tail, and the cdf stays accurate right beside its ends.
 */
public final class Truncated implements Distribution {
  private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(6);
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(12);

  /** Two log tails that agree to this share lose too many digits when they are subtracted. */
  private static final double CLOSE = 0.01;

  private static final double AGREEMENT = 1e-9;
  private static final double LOG_HALF = Math.log(0.5);

  private final Distribution parent;
  private final double lower;
  private final double upper;
  private final double logMass;

  private Truncated(Distribution parent, double lower, double upper) {
    this.parent = parent;
    this.lower = lower;
    this.upper = upper;
    logMass = logProbability(lower, upper);
  }

  /** Returns the distribution of X given lower &lt; X ≤ upper; either limit may be infinite. */
  public static Truncated of(Distribution parent, double lower, double upper) {
    Truncated truncated =
        new Truncated(
            parent, Math.max(lower, parent.lowerBound()), Math.min(upper, parent.upperBound()));
    if (!Double.isFinite(truncated.logMass)) {
      throw new InvalidInputException(
          "cannot truncate to (%s, %s], which has no probability"
              .formatted(Numbers.exact(lower), Numbers.exact(upper)));
    }
    return truncated;
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double logDensity(double x) {
    return x < lower || x > upper ? Double.NEGATIVE_INFINITY : parent.logDensity(x) - logMass;
  }

  @Override
  public double logCdf(double x) {
    double below = logShareBelow(x);
    return below > LOG_HALF ? Math.log1p(-Math.exp(logShareAbove(x))) : below;
  }

  @Override
  public double logSurvival(double x) {
    double above = logShareAbove(x);
    return above > LOG_HALF ? Math.log1p(-Math.exp(logShareBelow(x))) : above;
  }

  @Override
  public double logHazard(double x) {
    return x >= lower && upper == parent.upperBound()
        ? parent.logHazard(x)
        : logDensity(x) - logSurvival(x);
  }

  private double logShareBelow(double x) {
    return logProbability(lower, Math.min(x, upper)) - logMass;
  }

  private double logShareAbove(double x) {
    return logProbability(Math.max(x, lower), upper) - logMass;
  }

  /** Returns log P(from &lt; X ≤ to), as a difference in the smaller tail where that is safe. */
  private double logProbability(double from, double to) {
    if (from >= to) {
      return Double.NEGATIVE_INFINITY;
    }
    double below = parent.logCdf(to);
    double above = parent.logSurvival(from);
    double whole = Math.min(below, above);
    if (whole == Double.NEGATIVE_INFINITY) {
      return whole;
    }
    double gap = (below < above ? parent.logCdf(from) : parent.logSurvival(to)) - whole;
    double difference = whole + Math.log(-Math.expm1(Math.min(gap, 0)));
    return -gap < CLOSE * (1 - whole) ? logIntegral(from, to, difference) : difference;
  }

  /** Integrates the density, and falls back where it is not smooth enough for that. */
  private double logIntegral(double from, double to, double fallback) {
    double half = (to - from) / 2;
    double logMiddle = parent.logDensity(from + half);
    UnivariateFunction relative =
        u -> Math.exp(parent.logDensity(from + half * (1 + u)) - logMiddle);
    double fine = FINE.integrate(relative);
    boolean smooth = Math.abs(COARSE.integrate(relative) / fine - 1) < AGREEMENT;
    return smooth ? logMiddle + Math.log(fine) + Math.log(half) : fallback;
  }
}
