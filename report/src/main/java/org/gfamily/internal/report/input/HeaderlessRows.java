package org.gfamily.internal.report.input;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rows of numbers under no header, which may be one wrapped list or the columns of a table. */
final class HeaderlessRows {
  /** A narrower block, or one more than this many times as tall as wide, passes for a table. */
  private static final int WIDE = 4;

  private final DataSource source;
  private final List<Row> rows;
  private final int width;

  HeaderlessRows(DataSource source, List<Row> rows) {
    this.source = source;
    int margin =
        rows.stream().mapToInt(row -> row.cells().indexOf(row.filled().get(0))).min().orElse(0);
    this.rows =
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.line(), ListReader.columns(row.cells().subList(margin, row.width()))))
            .toList();
    width = this.rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Refuses rows that could as well be a table; returns a note where the reading is not plain. */
  Optional<String> requireList() {
    long full = rows.stream().filter(row -> row.width() == width).count();
    if (width < 2 || rows.size() < 2 || hasText()) {
      return Optional.empty();
    }
    if (width == 2
        && rows.stream()
            .filter(row -> row.width() == 2)
            .allMatch(
                row ->
                    DecimalMark.POINT.writesGrouped(row.text())
                        || DecimalMark.COMMA.writesGrouped(row.text()))) {
      Row pair = rows.stream().filter(row -> row.width() == 2).findFirst().orElseThrow();
      throw source.error(
          pair.line(),
          CellText.quoted(pair.text())
              + " is ambiguous; give --separator line if each line is one number, --list if it is two, or pick one with --column");
    }
    boolean ragged = 3 * full < 2L * rows.size() || (width > 2 && full < rows.size());
    if (ragged && (rows.size() < 2 * WIDE || !hasCodes())) {
      return Optional.empty();
    }
    boolean wide = width >= WIDE && rows.size() <= WIDE * width;
    if (width > 2 && (isSorted() || (wide && !hasCodes()))) {
      return Optional.of(
          "read the "
              + rows.size()
              + " rows of "
              + width
              + " numbers as one list (--column N picks a column)");
    }
    throw source.error(
        rows.get(0).line(),
        width
            + " columns and no header; "
            + (width == 2 && isCodes(1)
                ? "give --column 1 --status 2 for times and their status, "
                : "")
            + (width == 2 && !isCodes(1) ? "give --left 1 --right 2 for intervals, " : "")
            + "pick one with --column N, or give --list to read all numbers as one sample");
  }

  /** Text among the numbers gets a better message from the reader, unless it is a column. */
  private boolean hasText() {
    long withText =
        rows.stream().filter(row -> row.cells().stream().anyMatch(CellText::isText)).count();
    return withText > 0 && withText < rows.size();
  }

  /** Returns whether some column is a status or numbers the rows. */
  private boolean hasCodes() {
    return rows.size() > 2
        && IntStream.range(0, Math.min(width, DataLimits.COLUMNS))
            .anyMatch(column -> DataLayout.counts(rows, column) || isCodes(column));
  }

  private boolean isCodes(int column) {
    return rows.stream().allMatch(row -> row.cell(column).matches("[012]?"))
        && 2 * rows.stream().filter(row -> !row.cell(column).isEmpty()).count() > rows.size();
  }

  /** Returns whether the numbers rise along the rows, or down one column after another. */
  private boolean isSorted() {
    List<String> down = new ArrayList<>();
    IntStream.range(0, width).forEach(column -> rows.forEach(row -> down.add(row.cell(column))));
    return rises(rows.stream().flatMap(row -> row.cells().stream()).toList())
        || (!hasCodes() && rises(down));
  }

  private static boolean rises(List<String> cells) {
    List<Double> values =
        cells.stream()
            .map(cell -> Doubles.tryParse(CellText.withoutCensoring(cell).replace(',', '.')))
            .filter(Objects::nonNull)
            .toList();
    return values.size() == cells.size()
        && Comparators.isInOrder(values, Comparator.naturalOrder());
  }
}
