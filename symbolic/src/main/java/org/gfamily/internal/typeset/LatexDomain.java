package org.gfamily.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.derive.Sheet;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.model.Layer;

/** Says in LaTeX where the formulas of a sheet hold. */
final class LatexDomain {
  private static final String GENERAL =
      """
      $G$ and $g$ are the cdf and the density of the baseline at $x$,
      and $\\xi$ and $\\zeta$ are any two of its parameters, or the same one twice.
      """;

  private LatexDomain() {}

  static String sentences(Sheet sheet, LatexFormula formula) {
    List<String> ranges = new ArrayList<>();
    for (Parameter parameter : sheet.model().parameters()) {
      Expr variable = sheet.parameters().values().asList().get(ranges.size());
      ranges.add(
          range(
              bound(parameter.lower())
                  .map(end -> formula.of(end).text() + relation(parameter.lowerIncluded())),
              formula.of(variable).text(),
              bound(parameter.upper())
                  .map(end -> relation(parameter.upperIncluded()) + formula.of(end).text())));
    }
    String parameters = ranges.isEmpty() ? "" : "Parameters: " + String.join(", ", ranges) + ".\n";
    if (sheet.isGeneral()) {
      return parameters + GENERAL;
    }
    return parameters
        + "Support: "
        + range(
            sheet.model().lower().formula().map(end -> formula.of(end).text() + relation(false)),
            Layer.X.name(),
            sheet.model().upper().formula().map(end -> relation(false) + formula.of(end).text()))
        + ".\n";
  }

  private static Optional<Expr> bound(double value) {
    return Double.isFinite(value) ? Optional.of(Expr.decimal(value)) : Optional.empty();
  }

  private static String relation(boolean included) {
    return included ? " \\le " : " < ";
  }

  private static String range(Optional<String> from, String variable, Optional<String> to) {
    return "$" + from.orElse("-\\infty < ") + variable + to.orElse(" < \\infty") + "$";
  }
}
