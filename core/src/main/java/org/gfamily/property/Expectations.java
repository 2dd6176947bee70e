package org.gfamily.property;

import java.util.Optional;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.quadrature.Approximation;
import org.gfamily.internal.quadrature.Integrand;
import org.gfamily.internal.quadrature.Quadrature;

/** The expectations of powers of X that several properties share, and when they exist. */
final class Expectations {
  static final double EVERYWHERE = Double.POSITIVE_INFINITY;

  private final Distribution distribution;
  private final Quadrature quadrature;

  Expectations(Distribution distribution) {
    this.distribution = distribution;
    quadrature = new Quadrature(distribution);
  }

  double centre() {
    return quadrature.centre();
  }

  /** Returns what stands in for a moment of this order, about any point, unless it is finite. */
  Optional<PropertyValue> obstacle(double order) {
    return Divergence.of(lowerTail(order), upperTail(order));
  }

  /** Returns the result of any property that needs the mean, unless the mean is finite. */
  Optional<PropertyValue> lackingMean() {
    return PropertyValues.lacking("mean", obstacle(1));
  }

  Divergence lowerTail(double order) {
    double end = distribution.lowerBound();
    if (order > 0 && Double.isInfinite(end)) {
      return new Divergence(quadrature.lowerTail().ofPower(order), Math.pow(-1, order));
    }
    return order < 0 && end == 0
        ? new Divergence(quadrature.lowerTail().ofPower(-order), 1)
        : Divergence.NONE;
  }

  Divergence upperTail(double order) {
    return order > 0 && Double.isInfinite(distribution.upperBound())
        ? new Divergence(quadrature.upperTail().ofPower(order), 1)
        : Divergence.NONE;
  }

  /** Returns E[(X − pivot)^order; from &lt; X ≤ to]. */
  Approximation power(double order, double pivot, double from, double to) {
    return quadrature.expectation(point -> point.minus(pivot).pow(order), from, to);
  }

  /** Returns the mean less the centre, which keeps its digits however far both are from 0. */
  Approximation shift() {
    return power(1, quadrature.centre(), -EVERYWHERE, EVERYWHERE);
  }

  Approximation mean() {
    return Approximation.of(quadrature.centre()).plus(shift());
  }

  /** Returns E[(X − mean)^order], summed from the deviations themselves. */
  Approximation central(int order) {
    double shift = shift().value();
    return quadrature.expectation(point -> point.minus(quadrature.centre(), shift).pow(order));
  }

  /** Returns E|X − centre − shift|, in two parts so that the corner lies on an edge. */
  Approximation absolute(double shift) {
    double corner = centre() + shift;
    Integrand deviation = point -> point.minus(centre(), shift);
    return quadrature
        .expectation(deviation, corner, EVERYWHERE)
        .minus(quadrature.expectation(deviation, -EVERYWHERE, corner));
  }

  /** Returns an L-moment of order 2 or more, which does not depend on the location. */
  Approximation lMoment(int order) {
    return quadrature.expectation(
        point -> point.minus(quadrature.centre()).times(legendre(order - 1, 2 * point.cdf() - 1)));
  }

  private static double legendre(int degree, double u) {
    double previous = 1;
    double current = u;
    for (int n = 1; n < degree; n++) {
      double next = ((2 * n + 1) * u * current - n * previous) / (n + 1);
      previous = current;
      current = next;
    }
    return current;
  }
}
