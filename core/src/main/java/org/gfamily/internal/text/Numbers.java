package org.gfamily.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private static final int ERROR_DIGITS = 4;
  private static final int DOUBLE_DIGITS = 17;

  private Numbers() {}

  /** Returns digits enough to identify the value: {@code 2}, {@code 0.25}, {@code 1e-30}. */
  public static String exact(double value) {
    return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  /** Returns the value rounded to at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? write(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : String.valueOf(value);
  }

  /**
   * Returns the significant digits that show a value down to the fourth digit of its error: at
   * least 4, and no more than a double has.
   */
  public static int digitsFor(double value, double error) {
    return digitsFor(value, error, ERROR_DIGITS);
  }

  private static int digitsFor(double value, double error, int ofError) {
    double more = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
    return (int) Math.min(DOUBLE_DIGITS, ofError + (more > 0 ? more : 0));
  }

  /** Returns so many digits, or more if they would not tell a value from an end of its range. */
  public static int digitsWithin(double value, int digits, double lower, double upper) {
    double gap = Math.min(value - lower, upper - value);
    return gap < 0 ? digits : Math.max(digits, digitsFor(value, gap, 2));
  }

  /** Returns a decimal without trailing zeros, with an exponent only if very large or small. */
  public static String write(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent >= -4 && exponent < 10
        ? digits.toPlainString()
        : digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
