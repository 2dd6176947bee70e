package org.gfamily.internal.report.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/** Reads one observation from each row of a table. */
final class TableReader {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "total:", "grand total", "sum", "mean");

  /** Counts up to this are whole numbers as doubles, and millions of them fit in a long. */
  private static final double LARGEST_COUNT = 1e12;

  private final CellGrid grid;
  private final DataLayout layout;
  private final ObservationCollector collector;
  private final ColumnRoles columns;
  private final StatusCodes codes;
  private final NumberNotation notation;

  TableReader(
      CellGrid grid, DataLayout layout, ReadingChoices choices, ObservationCollector collector) {
    this.grid = grid;
    this.layout = layout;
    this.collector = collector;
    columns = new ColumnRoles(grid.source(), layout, choices);
    codes = new StatusCodes(columns.name(ColumnRole.STATUS), choices.failure());
    List<Row> used =
        layout.body().stream()
            .map(
                row ->
                    new Row(
                        row.line(),
                        ColumnRole.ALL.stream().map(role -> columns.cell(row, role)).toList()))
            .toList();
    notation = NumberNotation.of(grid, used, choices.decimal());
  }

  DataSet read() {
    grid.visit(
        row -> {
          if (row.line() >= layout.firstLine()) {
            collector.at(row.line(), () -> read(row));
          }
          return true;
        });
    codes.requireFailuresSeen(grid.source());
    collector.noteNotation(notation);
    if (!columns.unused().isEmpty()) {
      collector.note("did not use " + columns.unused());
    }
    return collector.finish(columns.used());
  }

  private void read(Row row) {
    requireShape(row);
    boolean intervals = columns.has(ColumnRole.LEFT);
    boolean noValue =
        intervals
            ? isMissing(row, ColumnRole.LEFT) && isMissing(row, ColumnRole.RIGHT)
            : isMissing(row, ColumnRole.VALUE);
    if (noValue || isMissing(row, ColumnRole.STATUS) || isMissing(row, ColumnRole.COUNT)) {
      collector.skipMissing();
      return;
    }
    Observation observation = intervals ? interval(row) : value(row);
    if (columns.has(ColumnRole.ENTRY) && !isMissing(row, ColumnRole.ENTRY)) {
      observation = observation.withEntry(number(columns.cell(row, ColumnRole.ENTRY)));
    }
    long count = columns.has(ColumnRole.COUNT) ? count(columns.cell(row, ColumnRole.COUNT)) : 1;
    if (count > 0) {
      collector.add(observation.withCount(count));
    }
  }

  private void requireShape(Row row) {
    boolean spaces = grid.separator() == Separator.SPACE;
    if (row.width() > columns.width() || (spaces && row.width() < columns.width())) {
      throw new InvalidInputException(
          row.width()
              + " cells in a table of "
              + columns.width()
              + " columns; "
              + (spaces
                  ? "write NA for an empty cell, or give --list if this is no table"
                  : "quote a cell that holds the separator, or give --list if this is no table"));
    }
    for (String cell : row.cells()) {
      if (SUMMARIES.contains(cell.toLowerCase(Locale.ROOT))) {
        throw new InvalidInputException(
            "a row marked "
                + CellText.quoted(cell)
                + " is no observation; remove it, or start it with #");
      }
    }
  }

  private boolean isMissing(Row row, ColumnRole role) {
    return columns.has(role) && CellText.isMissing(columns.cell(row, role));
  }

  private Observation value(Row row) {
    String cell = columns.cell(row, ColumnRole.VALUE);
    Observation value = notation.observation(cell);
    if (!columns.has(ColumnRole.STATUS)) {
      return value;
    }
    boolean failure = codes.isFailure(columns.cell(row, ColumnRole.STATUS));
    if (failure ? CellText.isRightCensored(cell) : CellText.isLeftCensored(cell)) {
      throw new InvalidInputException(CellText.quoted(cell) + " contradicts its status");
    }
    return failure ? value : Observation.rightCensored(value.left());
  }

  /** A left end of 0 stays 0: that is open for lifetimes, and a number on the whole line. */
  private Observation interval(Row row) {
    double left =
        isMissing(row, ColumnRole.LEFT)
            ? Double.NEGATIVE_INFINITY
            : number(columns.cell(row, ColumnRole.LEFT));
    double right =
        isMissing(row, ColumnRole.RIGHT)
            ? Double.POSITIVE_INFINITY
            : number(columns.cell(row, ColumnRole.RIGHT));
    if (left > right && right != 0) {
      throw new InvalidInputException(
          "the left end "
              + Numbers.exact(left)
              + " is above the right end "
              + Numbers.exact(right));
    }
    return Observation.interval(left, left > right ? Double.POSITIVE_INFINITY : right);
  }

  private double number(String cell) {
    if (CellText.isInfinite(cell)) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return notation.parse(cell);
  }

  private long count(String cell) {
    double count = notation.parse(cell);
    if (count < 0 || count > LARGEST_COUNT || count != Math.rint(count)) {
      throw new InvalidInputException(
          "the count " + CellText.quoted(cell) + " is not a whole number from 0 to 1e12");
    }
    return (long) count;
  }
}
