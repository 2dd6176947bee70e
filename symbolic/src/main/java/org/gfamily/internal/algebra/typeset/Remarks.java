package org.gfamily.internal.algebra.typeset;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;

/** The sentences that go with formulas in plain text. */
final class Remarks {
  private Remarks() {}

  /** Says where the formulas hold. */
  static String domain(FormulaSheet sheet) {
    Composition model = sheet.model();
    String ranges = model.parameters().stream().map(Remarks::range).collect(joining(", "));
    String parameters = ranges.isEmpty() ? "" : "Parameters: " + ranges + ". ";
    if (sheet.isGeneral()) {
      return parameters
          + "G and g are the cdf and the density of the baseline at x, and xi and zeta are any two"
          + " of its parameters, or the same one twice.";
    }
    return parameters
        + "Support: "
        + model.lower().formula().map(Expr::toString).orElse("-inf")
        + " < x < "
        + model.upper().formula().map(Expr::toString).orElse("inf")
        + ".";
  }

  private static String range(Parameter parameter) {
    boolean free = Double.isInfinite(parameter.lower()) && Double.isInfinite(parameter.upper());
    return free ? parameter + " real" : parameter.toString();
  }

  /** Returns one sentence for each reason why formulas are missing. */
  static List<String> omissions(FormulaSheet sheet) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    sheet
        .omitted()
        .forEach(
            (quantity, reason) ->
                byReason
                    .computeIfAbsent(reason, key -> new ArrayList<>())
                    .add(quantity.toString()));
    return byReason.entrySet().stream()
        .map(
            entry ->
                "No formula for "
                    + String.join("; ", entry.getValue())
                    + ": "
                    + entry.getKey()
                    + ".")
        .toList();
  }
}
