package org.gfamily.property;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.text.Numbers;

/**
 * The value of a property, or the finding that it has none.
 *
 * @param status what kind of answer this is
 * @param value the number: ±∞ if infinite, NaN if undefined, and if doubtful the best estimate, or
 *     NaN where there is none
 * @param error an estimate of the absolute error, which usually errs on the high side
 * @param reason why the value is not finite, in words; empty if it is
 */
public record PropertyValue(Status status, double value, double error, String reason) {
  /** What kind of answer a {@link PropertyValue} is. */
  public enum Status {
    /** The property exists, and its error is below 1e-8 of the size of the terms that form it. */
    FINITE,
    /** The integral diverges to one of the infinities. */
    INFINITE,
    /** The property has no value, not even an infinite one. */
    UNDEFINED,
    /** Its existence could not be settled, its error is larger, or it overflows a double. */
    DOUBTFUL
  }

  /** Returns whether the property exists and the value can be trusted. */
  public boolean isFinite() {
    return status == Status.FINITE;
  }

  /**
   * Returns the value if it is finite.
   *
   * @throws ComputationException with the reason, if it is not
   */
  public double orElseThrow() {
    if (!isFinite()) {
      throw new ComputationException("the value is " + this);
    }
    return value;
  }

  /** Returns the value and its error, or the status and the reason. */
  @Override
  public String toString() {
    String number = Numbers.exact(value) + " ± " + Numbers.rounded(error, 2);
    return switch (status) {
      case FINITE -> number;
      case INFINITE -> (value < 0 ? "negative infinite: " : "infinite: ") + reason;
      case UNDEFINED -> "undefined: " + reason;
      case DOUBTFUL ->
          "doubtful" + (Double.isNaN(value) ? "" : " (" + number + ")") + ": " + reason;
    };
  }
}
