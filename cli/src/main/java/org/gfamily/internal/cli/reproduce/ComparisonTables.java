package org.gfamily.internal.cli.reproduce;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.printed.PrintedNumber;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Table;

/** Tables in which each printed row has its recomputation under it. */
final class ComparisonTables {
  static final String KEY =
      "A computed number without a mark rounds or truncates to the printed one or, if simulated, is"
          + " within three standard errors of it. One marked ~ is close (within 2%, and an estimate"
          + " also within a tenth of its standard error), * differs, and ? cannot be compared.";

  private static final ImmutableMap<String, String> HEADINGS =
      ImmutableMap.<String, String>builder()
          .put("minus_2_loglik", "-2 log L")
          .put("aic", "AIC")
          .put("aicc", "AICc")
          .put("bic", "BIC")
          .put("w_star", "W*")
          .put("a_star", "A*")
          .put("ks", "KS")
          .put("ks_p", "KS p")
          .put("sf", "P(X > x)")
          .put("statistic", "Statistic")
          .put("mean", "Mean")
          .put("bias", "Bias")
          .put("mse", "MSE")
          .put("rmse", "RMSE")
          .put("mre", "MRE")
          .buildOrThrow();

  private ComparisonTables() {}

  /** Returns a table with a column for each quantity that any of the rows has. */
  static Table table(String name, String caption, List<CheckedRow> rows) {
    List<String> quantities =
        rows.stream()
            .flatMap(row -> row.checks().stream())
            .map(CheckedNumber::quantity)
            .distinct()
            .toList();
    Table.Builder table =
        Table.builder(name, caption).column("subject", "").column("origin", "").keyColumns(2);
    for (String quantity : quantities) {
      String heading = HEADINGS.get(quantity);
      table.column(quantity, heading == null ? Cell.symbol(quantity) : Cell.text(heading));
    }
    table.column("verdict", "Verdict");
    for (CheckedRow row : rows) {
      List<Cell> above = cells(row, quantities, check -> printed(check.printed()));
      List<Cell> below = cells(row, quantities, ComparisonTables::computed);
      above.add(Cell.EMPTY);
      below.add(Cell.text(row.verdict().toString()));
      table.row(line(Cell.text(row.subject()), "printed", above));
      table.row(line(Cell.EMPTY, "computed", below));
    }
    return table.build();
  }

  static Cell printed(PrintedNumber number) {
    return number.isUpperBound() ? Cell.text(number.text()) : Cell.numeral(number.text());
  }

  /** Returns the number, with its Monte Carlo error if it has one, and the mark of its verdict. */
  static Cell computed(CheckedNumber check) {
    Cell number =
        Double.isNaN(check.monteCarloError())
            ? Cell.number(check.computed(), digits(check.printed()))
            : Cell.estimate(
                Cell.number(check.computed(), 4), Cell.number(check.monteCarloError(), 2));
    return switch (check.verdict()) {
      case AGREES -> number;
      case CLOSE -> number.marked("~");
      case UNDECIDED -> Double.isNaN(check.computed()) ? number : number.marked("?");
      case DIFFERS -> number.marked("*");
    };
  }

  /** One digit more than was printed, so that the reader sees how it would round. */
  private static int digits(PrintedNumber number) {
    double units = Math.max(1, Math.rint(Math.abs(number.value()) / number.unit()));
    return Math.max(3, (int) Math.log10(units) + 2);
  }

  private static List<Cell> cells(
      CheckedRow row, List<String> quantities, Function<CheckedNumber, Cell> side) {
    List<Cell> cells = new ArrayList<>();
    for (String quantity : quantities) {
      Optional<CheckedNumber> found =
          row.checks().stream().filter(check -> check.quantity().equals(quantity)).findFirst();
      cells.add(found.map(side).orElse(Cell.EMPTY));
    }
    return cells;
  }

  private static List<Cell> line(Cell subject, String origin, List<Cell> cells) {
    List<Cell> line = new ArrayList<>(List.of(subject, Cell.text(origin)));
    line.addAll(cells);
    return line;
  }
}
