package org.gfamily.property;

import static org.gfamily.property.Expectations.EVERYWHERE;

import java.util.Optional;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.quadrature.Approximation;

/**
 * The moments of a distribution, by quadrature at any scale and location. Whether a moment exists
 * is decided from the laws of the tails (see {@link Shape#upperTail}), never from the size of a
 * sum.
 *
 * <p>Thread-safe. Keep an instance for several moments: they share their evaluations. Orders are
 * limited to {@value #MAX_ORDER}. A {@link ComputationException} of the distribution, at a point
 * that matters, is passed on.
 */
public final class Moments {
  /** The largest order of any moment, in absolute value. */
  public static final int MAX_ORDER = 100;

  private final Expectations expectations;
  private final Distribution distribution;

  private Moments(Distribution distribution) {
    this.distribution = distribution;
    expectations = new Expectations(distribution);
  }

  /** Returns the moments of a distribution. */
  public static Moments of(Distribution distribution) {
    return new Moments(distribution);
  }

  /** Returns E[X]. */
  public PropertyValue mean() {
    return expectations.obstacle(1).orElseGet(() -> PropertyValues.of(expectations.mean()));
  }

  /** Returns E[(X − mean)²], which is undefined unless the mean is finite. */
  public PropertyValue variance() {
    return central(2);
  }

  /** Returns the square root of the variance. */
  public PropertyValue standardDeviation() {
    return centralObstacle(2).orElseGet(() -> PropertyValues.of(expectations.central(2).pow(0.5)));
  }

  /** Returns E[(X − mean)³] / variance^1.5, which is undefined unless the variance is finite. */
  public PropertyValue skewness() {
    return standardized(3);
  }

  /** Returns E[(X − mean)⁴] / variance², which is 3 for a normal distribution. */
  public PropertyValue kurtosis() {
    return standardized(4);
  }

  /** Returns E[X^order]. A negative or fractional order needs a support within [0, ∞). */
  public PropertyValue raw(double order) {
    return order == 1 ? mean() : incomplete(order, EVERYWHERE);
  }

  /** Returns the incomplete moment E[X^order; X ≤ x], for the orders of {@link #raw}. */
  public PropertyValue incomplete(double order, double x) {
    checkRaw(order, x);
    return Divergence.of(
            x > distribution.lowerBound() ? expectations.lowerTail(order) : Divergence.NONE,
            x < distribution.upperBound() ? Divergence.NONE : expectations.upperTail(order))
        .orElseGet(() -> PropertyValues.of(expectations.power(order, 0, -EVERYWHERE, x)));
  }

  /** Returns the conditional moment E[X^order | X &gt; x], for the orders of {@link #raw}. */
  public PropertyValue conditional(double order, double x) {
    checkRaw(order, x);
    return beyond(x, order, 0);
  }

  /** Returns the mean residual life E[X − x | X &gt; x]. */
  public PropertyValue meanResidualLife(double x) {
    PropertyValues.requireFinite("the age", x);
    return beyond(x, 1, x);
  }

  /** Returns E[(X − mean)^order], for an order from 1. */
  public PropertyValue central(int order) {
    checkWhole(order);
    return centralObstacle(order)
        .orElseGet(
            () -> PropertyValues.of(order == 1 ? Approximation.ZERO : expectations.central(order)));
  }

  /** Returns the cumulant of an order from 1: the mean, the variance, μ₃, μ₄ − 3μ₂² and so on. */
  public PropertyValue cumulant(int order) {
    checkWhole(order);
    if (order == 1) {
      return mean();
    }
    // Besides its own order, a cumulant takes the moments up to two orders below.
    return PropertyValues.lacking(
            "moment of order " + (order - 2), expectations.obstacle(order - 2))
        .or(() -> centralObstacle(order))
        .orElseGet(() -> PropertyValues.of(finiteCumulant(order)));
  }

  /**
   * Returns Hosking's L-moment of an order from 1: E[X P(F(X))], where P is the shifted Legendre
   * polynomial of degree order − 1. All are finite if the mean is.
   */
  public PropertyValue lMoment(int order) {
    checkWhole(order);
    if (order == 1) {
      return mean();
    }
    Divergence lower = new Divergence(expectations.lowerTail(1).existence(), Math.pow(-1, order));
    return Divergence.of(lower, expectations.upperTail(1))
        .orElseGet(() -> PropertyValues.of(expectations.lMoment(order)));
  }

  private PropertyValue standardized(int order) {
    return PropertyValues.lacking("variance", expectations.obstacle(2))
        .or(() -> expectations.obstacle(order))
        .orElseGet(
            () ->
                PropertyValues.of(
                    expectations.central(order).times(expectations.central(2).pow(-order / 2.0))));
  }

  private Optional<PropertyValue> centralObstacle(int order) {
    return expectations.lackingMean().or(() -> expectations.obstacle(order));
  }

  /** Returns E[(X − pivot)^order | X &gt; x]. */
  private PropertyValue beyond(double x, double order, double pivot) {
    if (x >= distribution.upperBound()) {
      return PropertyValues.undefined("no probability lies beyond that point");
    }
    return Divergence.of(
            x > distribution.lowerBound() ? Divergence.NONE : expectations.lowerTail(order),
            expectations.upperTail(order))
        .orElseGet(
            () ->
                PropertyValues.of(
                    expectations
                        .power(order, pivot, x, EVERYWHERE)
                        .dividedBy(expectations.power(0, pivot, x, EVERYWHERE))));
  }

  private Approximation finiteCumulant(int order) {
    Approximation[] central = new Approximation[order + 1];
    Approximation[] cumulants = new Approximation[order + 1];
    for (int n = 2; n <= order; n++) {
      central[n] = expectations.central(n);
      cumulants[n] = central[n];
      for (int k = 2; k <= n - 2; k++) {
        double ways = CombinatoricsUtils.binomialCoefficientDouble(n - 1, k - 1);
        cumulants[n] = cumulants[n].minus(cumulants[k].times(central[n - k]).times(ways));
      }
    }
    return cumulants[order];
  }

  private void checkRaw(double order, double x) {
    PropertyValues.require(!Double.isNaN(x), "the limit", "be a number", x);
    PropertyValues.require(
        Math.abs(order) <= MAX_ORDER, "the order", "lie within ±" + MAX_ORDER, order);
    PropertyValues.require(
        distribution.lowerBound() >= 0 || (order >= 0 && order == Math.rint(order)),
        "for a support that includes negative numbers the order",
        "be whole and not negative",
        order);
  }

  private static void checkWhole(int order) {
    PropertyValues.require(
        order >= 1 && order <= MAX_ORDER, "the order", "be from 1 to " + MAX_ORDER, order);
  }
}
