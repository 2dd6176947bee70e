package org.gfamily.internal.report.document;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The cells of a table, written out and padded so that the columns line up. */
final class PaddedTable {
  private final List<String> headings;
  private final List<List<String>> rows;
  private final int[] widths;
  private final List<Boolean> numeric;

  PaddedTable(Table table, Function<Cell, String> writer) {
    headings = table.headings().stream().map(writer).toList();
    rows = table.rows().stream().map(row -> row.stream().map(writer).toList()).toList();
    numeric = IntStream.range(0, headings.size()).mapToObj(table::isNumeric).toList();
    widths = headings.stream().mapToInt(PlainText::width).toArray();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], PlainText.width(row.get(column)));
      }
    }
  }

  int width(int column) {
    return widths[column];
  }

  List<String> headings() {
    return pad(headings);
  }

  List<List<String>> rows() {
    return rows.stream().map(this::pad).toList();
  }

  private List<String> pad(List<String> row) {
    return IntStream.range(0, widths.length).mapToObj(i -> pad(row.get(i), i)).toList();
  }

  private String pad(String cell, int column) {
    String space = " ".repeat(widths[column] - PlainText.width(cell));
    return numeric.get(column) ? space + cell : cell + space;
  }
}
