package org.gfamily.internal.algebra.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.formula.graph.Expr;

/** Says in LaTeX where the formulas of a sheet hold. */
final class LatexDomain {
  private static final String GENERAL =
      """
      $G$ and $g$ are the cdf and the density of the baseline at $x$,
      and $\\xi$ and $\\zeta$ are any two of its parameters, or the same one twice.
      """;

  private LatexDomain() {}

  static String sentences(FormulaSheet sheet, LatexFormula formula) {
    Function<Expr, String> latex = each -> formula.of(each).text();
    List<String> ranges = new ArrayList<>();
    for (Parameter parameter : sheet.model().parameters()) {
      ranges.add(
          range(
              bound(parameter.lower()).map(latex),
              parameter.lowerIncluded(),
              latex.apply(sheet.parameters().values().asList().get(ranges.size())),
              parameter.upperIncluded(),
              bound(parameter.upper()).map(latex)));
    }
    String parameters = ranges.isEmpty() ? "" : "Parameters: " + String.join(", ", ranges) + ".\n";
    if (sheet.isGeneral()) {
      return parameters + GENERAL;
    }
    Optional<String> lower = sheet.model().lower().formula().map(latex);
    Optional<String> upper = sheet.model().upper().formula().map(latex);
    return parameters + "Support: " + range(lower, false, "x", false, upper) + ".\n";
  }

  private static Optional<Expr> bound(double value) {
    return Double.isFinite(value) ? Optional.of(Expr.decimal(value)) : Optional.empty();
  }

  private static String range(
      Optional<String> from,
      boolean fromIncluded,
      String name,
      boolean toIncluded,
      Optional<String> to) {
    if (from.isPresent() && to.isEmpty()) {
      return "$" + name + (fromIncluded ? " \\ge " : " > ") + from.get() + "$";
    }
    return "$"
        + from.orElse("-\\infty")
        + less(fromIncluded)
        + name
        + less(toIncluded)
        + to.orElse("\\infty")
        + "$";
  }

  private static String less(boolean orEqual) {
    return orEqual ? " \\le " : " < ";
  }
}
