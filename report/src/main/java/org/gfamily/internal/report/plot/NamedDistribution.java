package org.gfamily.internal.report.plot;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.report.document.ParameterSymbols;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/**
 * A distribution to draw.
 *
 * @param name its entry in the legend
 * @param distribution the distribution
 */
public record NamedDistribution(String name, Distribution distribution) {
  /** Returns the member of a model that these values pick, named after them. */
  public static NamedDistribution of(Model model, double[] values) {
    Distribution distribution = model.distribution(values);
    return new NamedDistribution(
        assignments(model, values, IntStream.range(0, values.length)), distribution);
  }

  /** Returns such as "γ=2, δ=0.5" for the parameters at these places. */
  static String assignments(Model model, double[] values, IntStream places) {
    return places
        .mapToObj(i -> symbol(model, i) + "=" + Numbers.rounded(values[i], 6))
        .collect(Collectors.joining(", "));
  }

  static String symbol(Model model, int place) {
    return ParameterSymbols.withGreek(model.parameters().get(place).name());
  }
}
