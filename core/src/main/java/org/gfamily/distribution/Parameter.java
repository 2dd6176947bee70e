package org.gfamily.distribution;

import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/**
 * A named real parameter and the interval in which it lies.
 *
 * @param name the name, as {@code layer.name} where two layers of a model share it
 * @param lower the lower end, which may be negative infinity
 * @param lowerIncluded whether the parameter may equal the lower end
 * @param upper the upper end, which may be infinity
 * @param upperIncluded whether the parameter may equal the upper end
 */
public record Parameter(
    String name, double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
  /** Refuses an empty range. */
  public Parameter {
    if (!(lower < upper)) {
      throw new InvalidInputException("the range of " + name + " is empty");
    }
  }

  /** Returns whether the parameter may take this value; never for NaN or an infinity. */
  public boolean allows(double value) {
    return Double.isFinite(value)
        && (lowerIncluded ? value >= lower : value > lower)
        && (upperIncluded ? value <= upper : value < upper);
  }

  /** Returns a parameter with the same range and another name. */
  public Parameter renamed(String newName) {
    return new Parameter(newName, lower, lowerIncluded, upper, upperIncluded);
  }

  /** Returns the parameter as a definition declares it, such as {@code -1 <= t <= 1}. */
  @Override
  public String toString() {
    if (Double.isInfinite(upper)) {
      return Double.isInfinite(lower)
          ? name
          : name + (lowerIncluded ? " >= " : " > ") + Numbers.exact(lower);
    }
    String from =
        Double.isInfinite(lower) ? "" : Numbers.exact(lower) + (lowerIncluded ? " <= " : " < ");
    return from + name + (upperIncluded ? " <= " : " < ") + Numbers.exact(upper);
  }
}
