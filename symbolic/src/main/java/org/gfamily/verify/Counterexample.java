package org.gfamily.verify;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.text.Numbers;

/**
 * A point at which a claim fails. The two values have digits enough to show that they differ.
 *
 * @param at the parameters in the model's order, then x, p or n
 * @param sample the n observations, for a claim about the log-likelihood; otherwise empty
 * @param printed the value of the claim; empty if it has no real value
 * @param truth the true value
 */
public record Counterexample(
    Map<String, BigDecimal> at,
    List<BigDecimal> sample,
    Optional<BigDecimal> printed,
    BigDecimal truth) {
  /** Copies the collections, and keeps their order. */
  public Counterexample {
    at = ImmutableMap.copyOf(at);
    sample = List.copyOf(sample);
  }

  /** Returns the point, such as {@code a = 2, x = 0.5}. */
  public String point() {
    String values =
        Joiner.on(", ").withKeyValueSeparator(" = ").join(Maps.transformValues(at, Numbers::write));
    if (sample.isEmpty()) {
      return values;
    }
    List<String> distinct = sample.stream().map(Numbers::write).distinct().toList();
    return values
        + ", x = "
        + String.join(", ", distinct)
        + (distinct.size() < sample.size() ? " (repeated)" : "");
  }

  /** Returns the point and both values. */
  @Override
  public String toString() {
    return "at "
        + point()
        + " the claim "
        + printed.map(value -> "gives " + Numbers.write(value)).orElse("has no real value")
        + ", but the true value is "
        + Numbers.write(truth);
  }
}
