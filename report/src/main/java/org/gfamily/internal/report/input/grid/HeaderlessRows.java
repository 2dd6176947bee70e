package org.gfamily.internal.report.input.grid;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;

/** Rows of numbers under no header, which may be one wrapped list or the columns of a table. */
final class HeaderlessRows {
  /** A narrower block, or one more than this many times as tall as wide, passes for a table. */
  private static final int WIDE = 4;

  private final DataSource source;
  private final List<Row> rows;
  private final int width;

  /** Whether spaces split some cell further, as they do in no table of numbers. */
  private final boolean mixed;

  HeaderlessRows(DataSource source, List<Row> rows) {
    this.source = source;
    int margin =
        rows.stream().mapToInt(row -> row.cells().indexOf(row.filled().get(0))).min().orElse(0);
    this.rows =
        rows.stream()
            .map(
                row ->
                    new Row(row.line(), CellText.split(row.cells().subList(margin, row.width()))))
            .toList();
    width = this.rows.stream().mapToInt(Row::width).max().orElse(0);
    mixed =
        Streams.zip(
                rows.stream(),
                this.rows.stream(),
                (row, split) -> split.width() + margin > row.width())
            .anyMatch(more -> more);
  }

  /** Returns whether the rows could be a table, whose columns must then be accounted for. */
  boolean isTable() {
    if (width < 2 || rows.size() < 2) {
      return false;
    }
    if (columns().anyMatch(column -> isMostly(column, HeaderlessRows::isText))) {
      return true;
    }
    // A stray word among the numbers gets a better message from the reader of lists.
    if (rows.stream().anyMatch(row -> row.cells().stream().anyMatch(HeaderlessRows::isText))) {
      return false;
    }
    requireNoGroupedNumbers();
    boolean wide = width >= WIDE && rows.size() <= WIDE * width;
    if ((isRagged() && (rows.size() < 2 * WIDE || !hasCodes()))
        || (width > 2 && (isSorted() || (wide && !hasCodes())))) {
      return false;
    }
    if (mixed) {
      throw source.error(
          rows.get(0).line(),
          "the separators are mixed; give --list if all the numbers are one sample");
    }
    return true;
  }

  /** Returns a remark for rows that are read as a list, though they are as even as a table's. */
  Optional<String> remarkOnList() {
    return width < 2 || rows.size() < 2 || isRagged()
        ? Optional.empty()
        : Optional.of(
            "read the "
                + rows.size()
                + " rows of "
                + width
                + " numbers as one list (--column N picks a column)");
  }

  private boolean isRagged() {
    long full = rows.stream().filter(row -> row.width() == width).count();
    return 3 * full < 2L * rows.size() || (width > 2 && full < rows.size());
  }

  private void requireNoGroupedNumbers() {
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
  }

  private static boolean isText(String cell) {
    return CellText.isText(cell) && !RangeText.isValue(cell);
  }

  private IntStream columns() {
    return IntStream.range(0, Math.min(width, DataLimits.COLUMNS));
  }

  private boolean isMostly(int column, Predicate<String> test) {
    return 2 * rows.stream().map(row -> row.cell(column)).filter(test).count() > rows.size();
  }

  /** Returns whether some column is a status, numbers the rows, or lists classes. */
  private boolean hasCodes() {
    return rows.size() > 2
        && columns()
            .anyMatch(
                column ->
                    DataLayout.counts(rows, column)
                        || isCodes(column)
                        || RangeText.areClasses(
                            Lists.transform(rows, row -> row.cell(column)), DecimalMark.POINT));
  }

  private boolean isCodes(int column) {
    return rows.stream().allMatch(row -> row.cell(column).matches("[012]?"))
        && isMostly(column, cell -> !cell.isEmpty());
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
