package org.gfamily.property;

import org.gfamily.distribution.Distribution;
import org.gfamily.internal.quadrature.Approximation;
import org.gfamily.internal.quadrature.Existence;
import org.gfamily.internal.quadrature.Quadrature;
import org.gfamily.internal.quadrature.ScaledNumber;
import org.gfamily.internal.quadrature.TailDecay;

/**
 * The moment generating and characteristic functions of a distribution. Thread-safe.
 *
 * <p>They are E exp(tX) and E exp(itX), the second by the method of Levin (1982).
 */
public final class Transforms {
  /** The two parts of a complex value. */
  public record ComplexValue(PropertyValue real, PropertyValue imaginary) {}

  /** A rate known this well that cannot be told from t is taken to be t. */
  private static final double SHARP = 1e-6;

  /** How many decay lengths out to look for the power of x that multiplies an exponential tail. */
  private static final double FAR = 1e5;

  /** The error allowed in that power. */
  private static final double POWER_ERROR = 1e-3;

  private final Distribution distribution;
  private final Quadrature quadrature;

  private Transforms(Distribution distribution) {
    this.distribution = distribution;
    quadrature = new Quadrature(distribution);
  }

  /** Returns the transforms of a distribution. */
  public static Transforms of(Distribution distribution) {
    return new Transforms(distribution);
  }

  /**
   * Returns E[exp(tX)]. It is infinite for every t &gt; 0 if the upper tail is heavier than
   * exponential, as the lognormal's is, however small the integrand is within reach of doubles.
   */
  public PropertyValue momentGenerating(double t) {
    PropertyValues.requireFinite("the argument of the moment generating function", t);
    Divergence tail = new Divergence(existence(t), 1);
    return Divergence.of(t < 0 ? tail : Divergence.NONE, t > 0 ? tail : Divergence.NONE)
        .orElseGet(() -> PropertyValues.of(finiteMomentGenerating(t)));
  }

  /**
   * Returns E[exp(itX)], which always exists. Its error is absolute, about 1e-12, so a smaller
   * value has no right digit. The cost does not grow with t.
   */
  public ComplexValue characteristic(double t) {
    PropertyValues.requireFinite("the argument of the characteristic function", t);
    if (t == 0) {
      return new ComplexValue(
          PropertyValues.of(Approximation.of(1)), PropertyValues.of(Approximation.ZERO));
    }
    return new ComplexValue(
        PropertyValues.of(quadrature.wave(t, 0).onScale(1)),
        PropertyValues.of(quadrature.wave(t, Math.PI / 2).onScale(1)));
  }

  private Approximation finiteMomentGenerating(double t) {
    return t == 0
        ? Approximation.of(1)
        : quadrature.expectation(point -> ScaledNumber.exp(t * point.x()));
  }

  private Existence existence(double t) {
    if (t == 0 || Double.isFinite(t > 0 ? distribution.upperBound() : distribution.lowerBound())) {
      return Existence.CONVERGES;
    }
    TailDecay tail = t > 0 ? quadrature.upperTail() : quadrature.lowerTail();
    double excess = Math.log(Math.abs(t)) - Math.log(tail.exponentialRate());
    if (Double.isInfinite(excess) || Math.abs(excess) > tail.logCoefficientError()) {
      return excess < 0 ? Existence.CONVERGES : Existence.DIVERGES;
    }
    boolean atRate = !Double.isNaN(excess) && tail.logCoefficientError() < SHARP;
    return atRate && tiltedPower(t) > -1 - POWER_ERROR ? Existence.DIVERGES : Existence.UNKNOWN;
  }

  /** Returns m, where exp(tx) f(x) goes as |x|^m because t is the very rate of the tail. */
  private double tiltedPower(double t) {
    double near = quadrature.centre() + FAR / t;
    double far = quadrature.centre() + 2 * FAR / t;
    double change = distribution.logDensity(far) - distribution.logDensity(near) + t * (far - near);
    return change / Math.log(2);
  }
}
