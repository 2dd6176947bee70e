package org.gfamily.internal.papers.printed;

import java.math.BigDecimal;

/**
 * A number as it stands in a table.
 *
 * @param text its digits, such as {@code 0.480}, or a bound, such as {@code <0.001}
 */
public record PrintedNumber(String text) {
  /** Returns whether the paper says only that the number is below {@link #value}. */
  public boolean isUpperBound() {
    return text.startsWith("<");
  }

  /** Returns the number, or the bound. */
  public double value() {
    return decimal().doubleValue();
  }

  /**
   * Returns one unit of the last digit. The papers cut digits off as well as round them, so this is
   * how far the number that the authors had may be.
   */
  public double unit() {
    return decimal().ulp().doubleValue();
  }

  /**
   * Returns how far a number is from those that round or truncate to this one, or meet its bound.
   */
  public double distanceTo(double number) {
    if (isUpperBound()) {
      return Math.max(0, number - value());
    }
    // A printed 0 has no sign, and takes that of the number.
    double outward = Math.signum(value() == 0 ? number : value()) * (number - value());
    return Math.max(0, Math.max(outward - unit(), -outward - unit() / 2));
  }

  private BigDecimal decimal() {
    return new BigDecimal(isUpperBound() ? text.substring(1) : text);
  }

  @Override
  public String toString() {
    return text;
  }
}
