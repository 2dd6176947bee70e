package org.gfamily.internal.quadrature;

/** The number {@code mantissa · exp(logScale)}, which need not fit a double. */
public record ScaledNumber(double mantissa, double logScale) {
  public static final ScaledNumber ONE = of(1);

  /** Returns an ordinary number. */
  public static ScaledNumber of(double value) {
    return new ScaledNumber(value, 0);
  }

  /** Returns exp(logarithm). */
  public static ScaledNumber exp(double logarithm) {
    return new ScaledNumber(1, logarithm);
  }

  /** Returns exp(logarithm) − 1. */
  public static ScaledNumber expm1(double logarithm) {
    return logarithm > 0
        ? new ScaledNumber(-Math.expm1(-logarithm), logarithm)
        : of(Math.expm1(logarithm));
  }

  /** Returns a power, which must be whole if this number is negative. */
  public ScaledNumber pow(double exponent) {
    return exponent == 0
        ? ONE
        : new ScaledNumber(Math.pow(Math.signum(mantissa), exponent), exponent * logAbs());
  }

  /** Returns the product with an ordinary number. */
  public ScaledNumber times(double factor) {
    return new ScaledNumber(mantissa * factor, logScale);
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  public double value() {
    return mantissa * Math.exp(logScale);
  }

  double logAbs() {
    return Math.log(Math.abs(mantissa)) + logScale;
  }
}
