package org.gfamily.property;

import static org.gfamily.property.Expectations.EVERYWHERE;

import java.util.function.Supplier;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.quadrature.Approximation;

/**
 * The median, mean deviations, and the curves and index of inequality. Thread-safe.
 *
 * <p>With the quantile function Q, the curve of Lorenz (1905) is L(p) = ∫_0^p Q(u) du / mean, and
 * the index of Gini (1912) is 1 − 2 ∫_0^1 L.
 */
public final class Concentration {
  private static final double CDF_ERROR = 1e-15;

  private final Distribution distribution;
  private final Expectations expectations;

  private Concentration(Distribution distribution) {
    this.distribution = distribution;
    expectations = new Expectations(distribution);
  }

  /** Returns the measures of concentration of a distribution. */
  public static Concentration of(Distribution distribution) {
    return new Concentration(distribution);
  }

  /** Returns the median, with the error that the rounding of the cdf leaves in it. */
  public PropertyValue median() {
    double median = distribution.quantile(0.5);
    if (Double.isInfinite(median)) {
      return PropertyValues.tooLarge();
    }
    double spread = Math.max(Double.MIN_NORMAL, distribution.quantile(0.51) - median);
    double error = Math.ulp(median) + Math.abs(distribution.quantile(0.5 + CDF_ERROR) - median);
    return PropertyValues.of(Approximation.of(median, Math.abs(median) + spread, error));
  }

  /** Returns E|X − mean|, which is undefined unless the mean is finite. */
  public PropertyValue deviationAboutMean() {
    return expectations
        .lackingMean()
        .orElseGet(() -> PropertyValues.of(expectations.absolute(expectations.shift().value())));
  }

  /** Returns E|X − median|. */
  public PropertyValue deviationAboutMedian() {
    Divergence lower = new Divergence(expectations.lowerTail(1).existence(), 1);
    double shift = distribution.quantile(0.5) - expectations.centre();
    return Divergence.of(lower, expectations.upperTail(1))
        .orElseGet(() -> PropertyValues.of(expectations.absolute(shift)));
  }

  /**
   * Returns the Lorenz curve E[X; X ≤ q] / mean, where q is the p-quantile and p lies in [0, 1]. It
   * is undefined unless the mean is finite and positive.
   */
  public PropertyValue lorenz(double p) {
    PropertyValues.require(p >= 0 && p <= 1, "the point of the Lorenz curve", "lie in [0, 1]", p);
    return overMean(() -> lowest(p));
  }

  /** Returns the Bonferroni curve, lorenz(p) / p, for p in [0, 1]; at 0 it is undefined. */
  public PropertyValue bonferroni(double p) {
    PropertyValues.require(
        p >= 0 && p <= 1, "the point of the Bonferroni curve", "lie in [0, 1]", p);
    return p == 0
        ? PropertyValues.undefined("it is 0/0 there")
        : overMean(() -> lowest(p).dividedBy(Approximation.of(p)));
  }

  /** Returns the Gini index E|X − X′| / (2 · mean), where the Lorenz curve is defined. */
  public PropertyValue gini() {
    return overMean(() -> expectations.lMoment(2));
  }

  private PropertyValue overMean(Supplier<Approximation> numerator) {
    return expectations
        .lackingMean()
        .orElseGet(
            () -> {
              Approximation mean = expectations.mean();
              return mean.isPositive()
                  ? PropertyValues.of(numerator.get().dividedBy(mean))
                  : PropertyValues.undefined("the mean is not positive");
            });
  }

  /** Returns the integral of the quantile function from 0 to p. */
  private Approximation lowest(double p) {
    if (p == 0 || p == 1) {
      return expectations.mean().times(p);
    }
    double quantile = distribution.quantile(p);
    // Beside a pole, the probability between a quantile and its nearest double is not negligible.
    double shortfall = p - distribution.cdf(quantile);
    return expectations
        .power(1, 0, -EVERYWHERE, quantile)
        .plus(Approximation.of(quantile).times(shortfall));
  }
}
