package org.gfamily.inference;

import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/**
 * An estimate with confidence limits.
 *
 * @param estimate the value at the fit
 * @param lower the lower limit
 * @param upper the upper limit
 * @param lowerOpen whether no lower limit was found, so that {@code lower} is the end of the range
 * @param upperOpen the same for the upper limit
 */
public record ConfidenceInterval(
    double estimate, double lower, double upper, boolean lowerOpen, boolean upperOpen) {
  static ConfidenceInterval between(double estimate, double one, double other) {
    return new ConfidenceInterval(
        estimate, Math.min(one, other), Math.max(one, other), false, false);
  }

  /** Returns the probability left out on each side, having checked the level. */
  static double tail(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "a confidence level lies between 0 and 1, as 0.95 does, but is " + Numbers.exact(level));
    }
    return (1 - level) / 2;
  }

  /** Returns whether the value lies within the limits. */
  public boolean contains(double value) {
    return value >= lower && value <= upper;
  }
}
