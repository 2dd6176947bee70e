package org.gfamily.property;

import org.gfamily.distribution.Distribution;
import org.gfamily.internal.quadrature.Approximation;
import org.gfamily.internal.quadrature.Quadrature;
import org.gfamily.internal.quadrature.ScaledNumber;

/**
 * The differential entropies of a distribution, in nats. Thread-safe.
 *
 * <p>That of Shannon (1948) is −E log f(X), and that of Rényi (1961) is log E[f(X)^(q−1)] / (1 −
 * q).
 */
public final class Entropy {
  /** Within this of order 1, the logarithm of the integral is taken from its distance to 1. */
  private static final double NEAR_ONE = 1e-3;

  private final Distribution distribution;
  private final Quadrature quadrature;

  private Entropy(Distribution distribution) {
    this.distribution = distribution;
    quadrature = new Quadrature(distribution);
  }

  /** Returns the entropies of a distribution. */
  public static Entropy of(Distribution distribution) {
    return new Entropy(distribution);
  }

  /** Returns −E[log f(X)], which only a logarithmic tail can keep from being finite. */
  public PropertyValue shannon() {
    return Divergence.of(
            new Divergence(quadrature.lowerTail().ofLogarithm(), sign(distribution.lowerBound())),
            new Divergence(quadrature.upperTail().ofLogarithm(), sign(distribution.upperBound())))
        .orElseGet(() -> PropertyValues.of(finiteShannon()));
  }

  /**
   * Returns log(∫ f^order) / (1 − order) for a positive order; order 1 is Shannon's. Where the
   * integral diverges this is ∞ below order 1 (a heavy tail) and −∞ above it (a pole at an end). A
   * pole inside the support that makes it diverge gives a doubtful result.
   */
  public PropertyValue renyi(double order) {
    PropertyValues.require(
        order > 0 && Double.isFinite(order), "the order of Rényi's entropy", "be positive", order);
    if (order == 1) {
      return shannon();
    }
    double sign = Math.signum(1 - order);
    return Divergence.of(
            new Divergence(quadrature.lowerTail().ofDensityPower(order), sign),
            new Divergence(quadrature.upperTail().ofDensityPower(order), sign))
        .orElseGet(() -> PropertyValues.of(logIntegral(order - 1).times(1 / (1 - order))));
  }

  private Approximation finiteShannon() {
    return quadrature.expectation(point -> ScaledNumber.of(-point.logDensity())).onScale(1);
  }

  /** Returns log E[f^power]. */
  private Approximation logIntegral(double power) {
    if (Math.abs(power) > NEAR_ONE) {
      return quadrature.expectation(point -> ScaledNumber.exp(power * point.logDensity())).log();
    }
    return quadrature
        .expectation(point -> ScaledNumber.expm1(power * point.logDensity()))
        .onScale(Math.abs(power))
        .log1p();
  }

  /** Toward an infinite end the density falls to 0, and toward a finite one it may have a pole. */
  private static double sign(double end) {
    return Double.isInfinite(end) ? 1 : -1;
  }
}
