package org.gfamily.internal.quadrature;

/**
 * A number with an error estimate, and with an exponent of its own so that a ratio of two integrals
 * can be formed where either would overflow. It also remembers its magnitude: the value it would
 * have if no term had cancelled another, against which the error of a result near 0 is judged.
 */
public final class Approximation {
  public static final Approximation ZERO = new Approximation(0, 0, 0, Double.NEGATIVE_INFINITY);

  private static final double LOG_TWO = Math.log(2);

  private final double value;
  private final double magnitude;
  private final double error;

  /** The other three fields are in units of two to this whole power. */
  private final double exponent;

  private Approximation(double value, double magnitude, double error, double exponent) {
    this.value = value;
    this.magnitude = magnitude;
    this.error = error;
    this.exponent = exponent;
  }

  /** Returns a number that is right but for rounding. */
  public static Approximation of(double value) {
    return of(value, Math.abs(value), Math.abs(value) * Math.ulp(0.5));
  }

  /** Returns a number from its parts. */
  public static Approximation of(double value, double magnitude, double error) {
    return normalized(value, magnitude, error, 0);
  }

  private static Approximation normalized(
      double value, double magnitude, double error, double exponent) {
    double size = Double.isFinite(error) ? Math.max(magnitude, error) : magnitude;
    if (size == 0 && error == 0) {
      return ZERO;
    }
    int shift = size > 0 && Double.isFinite(size) ? Math.getExponent(size) : 0;
    return new Approximation(
        Math.scalb(value, -shift),
        Math.scalb(magnitude, -shift),
        Math.scalb(error, -shift),
        exponent + shift);
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  public double value() {
    return Math.scalb(value, (int) exponent);
  }

  /** Returns the estimate of the absolute error. */
  public double error() {
    return Math.scalb(error, (int) exponent);
  }

  /** Returns the error as a share of the magnitude; NaN if the computation broke down. */
  public double relativeError() {
    return error == 0 && !Double.isNaN(value) ? 0 : error / magnitude;
  }

  /** Returns whether the number is positive beyond its error. */
  public boolean isPositive() {
    return value > error;
  }

  /** Returns the sum. */
  public Approximation plus(Approximation other) {
    if (other.exponent > exponent) {
      return other.plus(this);
    }
    int shift = (int) (other.exponent - exponent);
    return normalized(
        value + Math.scalb(other.value, shift),
        magnitude + Math.scalb(other.magnitude, shift),
        error + Math.scalb(other.error, shift),
        exponent);
  }

  /** Returns the difference. */
  public Approximation minus(Approximation other) {
    return plus(other.times(-1));
  }

  /** Returns the product with an exact number. */
  public Approximation times(double factor) {
    return times(of(factor, Math.abs(factor), 0));
  }

  /** Returns the product. */
  public Approximation times(Approximation other) {
    return normalized(
        value * other.value,
        magnitude * other.magnitude,
        error * other.magnitude + magnitude * other.error,
        exponent + other.exponent);
  }

  /** Returns the product with exp(logarithm). */
  Approximation timesExp(double logarithm) {
    if (logarithm == Double.NEGATIVE_INFINITY) {
      return ZERO;
    }
    double binary = logarithm / LOG_TWO;
    double whole = Math.rint(binary);
    double rest = Math.exp((binary - whole) * LOG_TWO);
    return normalized(value * rest, magnitude * rest, error * rest, exponent + whole);
  }

  /** Returns the quotient. */
  public Approximation dividedBy(Approximation other) {
    return times(other.pow(-1));
  }

  /** Returns a power, which must be whole if this number is negative. */
  public Approximation pow(double power) {
    double raised = Math.pow(value, power);
    double size = Math.abs(raised);
    double whole = Math.rint(exponent * power);
    return normalized(raised, size, size * Math.abs(power * error / value), whole)
        .times(Math.pow(2, exponent * power - whole));
  }

  /** Returns the logarithm, whose error is judged against 1 where it is near 0. */
  public Approximation log() {
    double logarithm = Math.log(value) + exponent * LOG_TWO;
    return of(logarithm, 1 + Math.abs(logarithm), error / value + Math.ulp(logarithm));
  }

  /** Returns log(1 + this). */
  public Approximation log1p() {
    double slope = 1 / (1 + value());
    return of(Math.log1p(value()), Math.scalb(magnitude, (int) exponent) * slope, error() * slope);
  }

  /** Returns the same number, with an error to be judged against this size at least. */
  public Approximation onScale(double size) {
    return plus(of(0, size, 0));
  }

  /** Returns the same number with the size of another added to its error. */
  Approximation widenedBy(Approximation doubt) {
    return plus(normalized(0, 0, Math.abs(doubt.value), doubt.exponent));
  }

  double logError() {
    return Math.log(error) + exponent * LOG_TWO;
  }

  double logMagnitude() {
    return Math.log(magnitude) + exponent * LOG_TWO;
  }
}
