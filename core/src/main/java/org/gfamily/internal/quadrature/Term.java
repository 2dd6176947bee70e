package org.gfamily.internal.quadrature;

/** The number {@code mantissa · exp(logScale)}, which need not fit a double. */
public record Term(double mantissa, double logScale) {
  public static final Term ONE = of(1);

  /** Returns an ordinary number. */
  public static Term of(double value) {
    return new Term(value, 0);
  }

  /** Returns exp(logarithm). */
  public static Term exp(double logarithm) {
    return new Term(1, logarithm);
  }

  /** Returns exp(logarithm) − 1. */
  public static Term expm1(double logarithm) {
    return logarithm > 0 ? new Term(-Math.expm1(-logarithm), logarithm) : of(Math.expm1(logarithm));
  }

  /** Returns a power, which must be whole if this number is negative. */
  public Term pow(double exponent) {
    return exponent == 0
        ? ONE
        : new Term(Math.pow(Math.signum(mantissa), exponent), exponent * logAbs());
  }

  /** Returns the product with an ordinary number. */
  public Term times(double factor) {
    return new Term(mantissa * factor, logScale);
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  public double value() {
    return mantissa * Math.exp(logScale);
  }

  double logAbs() {
    return Math.log(Math.abs(mantissa)) + logScale;
  }
}
