package org.gfamily.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.RisingPrecision;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.power.Series;
import org.gfamily.series.Convergence.Verdict;

/**
 * A symbol of a paper, before its values are computed.
 *
 * @param indices a letter for each index
 */
record PaperSymbol(String name, String indices, String meaning, String misprint) {
  /** The most coefficients under one symbol. */
  private static final int MAX_ENTRIES = 20_000;

  /** Enough for what the sums of binomial coefficients in the papers cancel at first. */
  private static final int LOST_DIGITS = 20;

  /** Computes coefficients under given rules of arithmetic. */
  interface Filler {
    void fill(ScalarContext arithmetic, Map<List<Integer>, Scalar> entries);
  }

  /** Refuses a table with so many entries, before any is computed. */
  PaperSymbol withAtMost(double entries) {
    if (entries > MAX_ENTRIES) {
      throw new InvalidInputException(
          name + " would have more than " + MAX_ENTRIES + " entries; ask for fewer terms");
    }
    return this;
  }

  Coefficients compute(Extent extent, Convergence convergence, Filler filler) {
    Map<List<Integer>, Scalar> values =
        RisingPrecision.settle(
            extent.workingDigits(),
            LOST_DIGITS,
            RisingPrecision.exactBits(extent.terms() + extent.truncation().orElse(0)),
            arithmetic -> {
              Map<List<Integer>, Scalar> entries = new LinkedHashMap<>();
              filler.fill(arithmetic, entries);
              return entries;
            },
            entries -> List.copyOf(entries.values()));
    List<Coefficients.Entry> entries = new ArrayList<>();
    values.forEach(
        (index, value) ->
            entries.add(new Coefficients.Entry(index, new Coefficient(value, extent.digits()))));
    List<String> letters = indices.chars().mapToObj(Character::toString).toList();
    return new Coefficients(name, letters, meaning, convergence, misprint, entries);
  }

  /** Computes the coefficients of a series in whole powers. */
  Coefficients ofSeries(
      Extent extent, Convergence convergence, Function<ScalarContext, Series> series) {
    return compute(
        extent,
        convergence,
        (arithmetic, entries) -> {
          Series all = series.apply(arithmetic);
          for (int k = 0; k <= extent.terms(); k++) {
            entries.put(List.of(k), all.coefficient(k));
          }
        });
  }

  /** Computes the Taylor coefficients of a formula in G. */
  Coefficients ofFormula(Extent extent, Expr formula) {
    Expansion expansion = new Expansion(formula);
    List<Coefficient> weights = expansion.weights(extent).orElse(List.of());
    return new Coefficients(
        name,
        List.of(indices),
        meaning,
        expansion.convergence(),
        misprint,
        IntStream.range(0, weights.size())
            .mapToObj(k -> new Coefficients.Entry(List.of(k), weights.get(k)))
            .toList());
  }

  /**
   * Computes coefficients that rest on a_k of a power that is not whole, if a truncation is given.
   */
  Coefficients truncated(Extent extent, Function<Convergence, Coefficients> computation) {
    String reason =
        "the sum that defines a_k diverges for k above the power, since a power of G that is not"
            + " whole has no Taylor series at 0; ";
    if (extent.truncation().isEmpty()) {
      return compute(
          extent,
          new Convergence(Verdict.UNDEFINED, Double.NaN, reason + "values need a truncation", true),
          (arithmetic, entries) -> {});
    }
    String cut =
        "these values cut it after " + extent.truncation().getAsInt() + " and have no limit";
    return computation.apply(new Convergence(Verdict.DIVERGES, Double.NaN, reason + cut, true));
  }
}
