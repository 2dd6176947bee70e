package org.gfamily.series;

import java.util.OptionalInt;

/**
 * How much of a series to compute, and how precisely.
 *
 * @param terms the last index, from 0 to {@value #MAX_TERMS}
 * @param digits the significant digits of what is not exact, from 1 to {@value #MAX_DIGITS}
 * @param truncation the index, up to {@value #MAX_TERMS}, at which to cut an inner sum that
 *     diverges; without one, coefficients that rest on such a sum are withheld
 */
public record Extent(int terms, int digits, OptionalInt truncation) {
  /** The highest last index. */
  public static final int MAX_TERMS = 1000;

  /** The most digits. */
  public static final int MAX_DIGITS = 500;

  /** The digits that identify a double. */
  private static final int DOUBLE_DIGITS = 17;

  /** Refuses a value outside its limits. */
  public Extent {
    SeriesLimits.check("the number of terms", terms, 0, MAX_TERMS);
    SeriesLimits.check("the number of digits", digits, 1, MAX_DIGITS);
    SeriesLimits.check("the truncation", truncation.orElse(0), 0, MAX_TERMS);
  }

  /** Returns the indices 0 … {@code last}, to 17 digits. */
  public static Extent upTo(int last) {
    return new Extent(last, DOUBLE_DIGITS, OptionalInt.empty());
  }

  /** Returns this extent with another number of digits. */
  public Extent withDigits(int count) {
    return new Extent(terms, count, truncation);
  }

  /** Returns this extent with divergent inner sums cut after this index. */
  public Extent truncatedAt(int index) {
    return new Extent(terms, digits, OptionalInt.of(index));
  }

  /** Returns the digits to compute, so that the nearest double is known too. */
  int workingDigits() {
    return Math.max(digits, DOUBLE_DIGITS);
  }
}
