package org.gfamily.internal.verify.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;

/**
 * An interval, stretched over the whole line: a step of 1 in <em>position</em> changes the distance
 * to the nearer end, or the size, by a factor of about e.
 *
 * @param lower the lower end, or empty if it is infinite
 * @param upper the upper end, or empty if it is infinite
 */
record StretchedInterval(Optional<BigDecimal> lower, Optional<BigDecimal> upper) {
  static StretchedInterval of(Parameter parameter) {
    return new StretchedInterval(end(parameter.lower()), end(parameter.upper()));
  }

  private static Optional<BigDecimal> end(double value) {
    return Double.isFinite(value) ? Optional.of(BigDecimal.valueOf(value)) : Optional.empty();
  }

  boolean isWholeLine() {
    return lower.isEmpty() && upper.isEmpty();
  }

  /** Returns whether the value lies strictly between the ends. */
  boolean surrounds(BigDecimal value) {
    return lower.map(end -> end.compareTo(value) < 0).orElse(true)
        && upper.map(end -> end.compareTo(value) > 0).orElse(true);
  }

  /** Returns the value at a position of at most 700 in size, to about 16 digits. */
  BigDecimal at(double position) {
    if (lower.isPresent() && upper.isPresent()) {
      BigDecimal share = BigDecimal.valueOf(1 / (1 + StrictMath.exp(Math.abs(position))));
      BigDecimal distance =
          upper.get().subtract(lower.get()).multiply(share, MathContext.DECIMAL64);
      return position < 0 ? lower.get().add(distance) : upper.get().subtract(distance);
    }
    return lower
        .map(end -> end.add(BigDecimal.valueOf(StrictMath.exp(position))))
        .or(() -> upper.map(end -> end.subtract(BigDecimal.valueOf(StrictMath.exp(-position)))))
        .orElseGet(() -> BigDecimal.valueOf(StrictMath.sinh(position)));
  }

  /** Rounds a value, or if it lies closer to an end than to 0, its distance from that end. */
  BigDecimal rounded(BigDecimal value, int digits) {
    BigDecimal origin =
        Stream.of(Optional.of(BigDecimal.ZERO), lower, upper)
            .flatMap(Optional::stream)
            .min(Comparator.comparing(end -> end.subtract(value).abs()))
            .orElseThrow();
    return origin.add(value.subtract(origin).round(new MathContext(digits)));
  }
}
