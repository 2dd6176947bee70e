package org.gfamily.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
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

  /** Returns a decimal without trailing zeros, with an exponent only if very large or small. */
  public static String write(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent >= -4 && exponent < 10
        ? digits.toPlainString()
        : digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
