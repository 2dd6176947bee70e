package org.gfamily.data;

import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/**
 * A value known exactly (left = right) or known to lie in (left, right].
 *
 * @param left the lower end; negative infinity for a left-censored value
 * @param right the upper end; infinity for a right-censored value
 * @param count how many units gave this observation, at least 1
 * @param entry the unit is in the sample only because it exceeded this; negative infinity for none
 * @param weight what each unit counts for, as a frequency that need not be whole; usually 1
 */
public record Observation(double left, double right, long count, double entry, double weight) {
  /** What is known of a value. */
  public enum Kind {
    /** The value itself. */
    EXACT,
    /** That it exceeds {@code left}. */
    RIGHT_CENSORED,
    /** That it is at most {@code right}. */
    LEFT_CENSORED,
    /** That it lies in (left, right]. */
    INTERVAL
  }

  /** Refuses what no unit could have given. */
  public Observation {
    if (!(left <= right) || (Double.isInfinite(left) && Double.isInfinite(right))) {
      throw new InvalidInputException(
          Double.compare(left, right) == 0
              ? "an observation must be a finite number, but is " + left
              : "("
                  + Numbers.exact(left)
                  + ", "
                  + Numbers.exact(right)
                  + "] is no interval with a finite end");
    }
    if (count < 1) {
      throw new InvalidInputException("a count must be at least 1, but is " + count);
    }
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new InvalidInputException("a weight must be positive and finite, but is " + weight);
    }
    if (!(entry < right) || (Double.isFinite(left) && entry > left)) {
      throw new InvalidInputException(
          "the entry time " + Numbers.exact(entry) + " is not before the observed time");
    }
  }

  /** Creates an observation of weight 1. */
  public Observation(double left, double right, long count, double entry) {
    this(left, right, count, entry, 1);
  }

  /** Returns a value observed exactly. */
  public static Observation exact(double value) {
    return interval(value, value);
  }

  /** Returns a value known only to exceed {@code time}. */
  public static Observation rightCensored(double time) {
    return interval(time, Double.POSITIVE_INFINITY);
  }

  /** Returns a value known only to be at most {@code time}. */
  public static Observation leftCensored(double time) {
    return interval(Double.NEGATIVE_INFINITY, time);
  }

  /** Returns a value known to lie in (left, right]. */
  public static Observation interval(double left, double right) {
    return new Observation(left, right, 1, Double.NEGATIVE_INFINITY);
  }

  /** Returns this observation with a frequency. */
  public Observation withCount(long frequency) {
    return new Observation(left, right, frequency, entry, weight);
  }

  /** Returns this observation with a weight for each of its units. */
  public Observation withWeight(double factor) {
    return new Observation(left, right, count, entry, factor);
  }

  /** Returns this observation, left-truncated at {@code time}. */
  public Observation withEntry(double time) {
    return new Observation(left, right, count, time, weight);
  }

  /** Returns the count times the weight: the factor of this row's term in the log-likelihood. */
  public double totalWeight() {
    return (double) count * weight;
  }

  /** Returns what is known of the value. */
  public Kind kind() {
    if (left == right) {
      return Kind.EXACT;
    }
    if (Double.isInfinite(right)) {
      return Kind.RIGHT_CENSORED;
    }
    return Double.isInfinite(left) ? Kind.LEFT_CENSORED : Kind.INTERVAL;
  }

  /** Returns whether the observation is left-truncated. */
  public boolean isTruncated() {
    return entry > Double.NEGATIVE_INFINITY;
  }
}
