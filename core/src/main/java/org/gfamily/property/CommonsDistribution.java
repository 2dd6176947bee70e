package org.gfamily.property;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.exception.NumberIsTooLargeException;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.apache.commons.math3.random.Well19937c;
import org.gfamily.distribution.Distribution;
import org.gfamily.property.PropertyValue.Status;

/**
 * Lets any distribution serve where a Commons Math {@code RealDistribution} is wanted. As that
 * interface asks, a mean or variance is infinite or NaN where it does not exist; one that is
 * doubtful is NaN too. Sampling is not thread-safe, and the adapter cannot be serialized.
 */
@SuppressWarnings("serial") // Serializable only by inheritance.
public final class CommonsDistribution extends AbstractRealDistribution {
  private final Distribution distribution;
  private final Supplier<Moments> moments;

  private CommonsDistribution(Distribution distribution) {
    super(new Well19937c());
    this.distribution = distribution;
    moments = Suppliers.memoize(() -> Moments.of(distribution));
  }

  /** Returns the adapter; call {@code reseedRandomGenerator} on it for repeatable samples. */
  public static CommonsDistribution of(Distribution distribution) {
    return new CommonsDistribution(distribution);
  }

  @Override
  public double density(double x) {
    return distribution.density(x);
  }

  @Override
  public double logDensity(double x) {
    return distribution.logDensity(x);
  }

  @Override
  public double cumulativeProbability(double x) {
    return distribution.cdf(x);
  }

  /** Returns P(from &lt; X ≤ to), from the upper tail where the cdf would cancel. */
  @Override
  public double probability(double from, double to) {
    if (from > to) {
      throw new NumberIsTooLargeException(from, to, true);
    }
    double below = distribution.cdf(from);
    return below < 0.5
        ? distribution.cdf(to) - below
        : distribution.survival(from) - distribution.survival(to);
  }

  @Override
  public double inverseCumulativeProbability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new OutOfRangeException(p, 0, 1);
    }
    return distribution.quantile(p);
  }

  @Override
  public double sample() {
    return distribution.sample(1, random::nextLong)[0];
  }

  @Override
  public double getNumericalMean() {
    return trusted(moments.get().mean());
  }

  @Override
  public double getNumericalVariance() {
    return trusted(moments.get().variance());
  }

  @Override
  public double getSupportLowerBound() {
    return distribution.lowerBound();
  }

  @Override
  public double getSupportUpperBound() {
    return distribution.upperBound();
  }

  /**
   * Returns whether the lower end and the density there are finite.
   *
   * @deprecated in Commons Math
   */
  @Deprecated
  @Override
  public boolean isSupportLowerBoundInclusive() {
    return includes(distribution.lowerBound());
  }

  /**
   * Returns whether the upper end and the density there are finite.
   *
   * @deprecated in Commons Math
   */
  @Deprecated
  @Override
  public boolean isSupportUpperBoundInclusive() {
    return includes(distribution.upperBound());
  }

  @Override
  public boolean isSupportConnected() {
    return true;
  }

  private boolean includes(double end) {
    return Double.isFinite(end) && Double.isFinite(distribution.density(end));
  }

  private static double trusted(PropertyValue result) {
    return result.status() == Status.DOUBTFUL ? Double.NaN : result.value();
  }
}
