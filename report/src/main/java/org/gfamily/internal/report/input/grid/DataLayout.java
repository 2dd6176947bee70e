package org.gfamily.internal.report.input.grid;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.CellText;
import org.jspecify.annotations.Nullable;

/**
 * Where the data of a grid begin, and whether they are a table or a list.
 *
 * @param header the row that names the columns of a table, or the values of a list
 * @param body the first rows of data
 * @param isTable whether columns have meanings, as opposed to all numbers being one sample
 * @param notes what the user should know of how the rows were taken
 */
public record DataLayout(
    @Nullable Row header, List<Row> body, boolean isTable, List<String> notes) {
  /** So many rows do not count up by chance. */
  public static final int LONG_RUN = 5;

  private static final Set<String> WORDS_OF_TITLES =
      Set.of("of", "the", "in", "for", "from", "on", "data");
  private static final Pattern LONE_NUMBER = Pattern.compile("(?<![\\p{L}\\d_.])\\d");

  public static DataLayout of(CellGrid grid, ReadingChoices choices) {
    List<Row> head = grid.head();
    int start = DataStart.in(head);
    if (start == head.size()) {
      throw grid.source()
          .error(head.isEmpty() ? "there is nothing in it" : "found no numbers in it");
    }
    List<Row> above = head.subList(0, start);
    List<Row> body = withoutSummaries(head.subList(start, head.size()));
    Row header = choices.list() ? null : columnNames(grid, above, body);
    List<String> notes = new ArrayList<>();
    boolean table = header != null || choices.namesColumns();
    if (header == null && !above.isEmpty() && !mentionsNumber(above.get(start - 1))) {
      header = nameOfValues(above, body, table);
    }
    for (Row row : above) {
      boolean belowHeader = header != null && row.line() > header.line();
      if (belowHeader || (!row.equals(header) && mentionsNumber(row))) {
        String kind = belowHeader ? " for units: " : " for a title: ";
        notes.add("took " + grid.source().place(row.line()) + kind + CellText.quoted(row.text()));
      }
    }
    if (!table && !choices.list() && !grid.isWrittenAsList()) {
      HeaderlessRows rows = new HeaderlessRows(grid.source(), body);
      table = rows.isTable();
      if (!table) {
        rows.remarkOnList().ifPresent(notes::add);
      }
    }
    return new DataLayout(header, body, table, notes);
  }

  private static List<Row> withoutSummaries(List<Row> rows) {
    int end = rows.size();
    while (end > 1 && rows.get(end - 1).summaryLabel().isPresent()) {
      end--;
    }
    return rows.subList(0, end);
  }

  public int firstLine() {
    return body.get(0).line();
  }

  private static boolean mentionsNumber(Row row) {
    return LONE_NUMBER.matcher(row.text()).find();
  }

  /** Returns the row that names two or more columns, which a row of units may follow. */
  private static @Nullable Row columnNames(CellGrid grid, List<Row> above, List<Row> body) {
    Row best = null;
    long mostRoles = 0;
    for (Row row : above) {
      long roles = ColumnRole.namedBy(row.cells());
      boolean better = roles > mostRoles || (roles == mostRoles && (best == null || !isUnits(row)));
      if (better && namesColumns(row, grid, body)) {
        best = row;
        mostRoles = roles;
      }
    }
    return best;
  }

  private static boolean namesColumns(Row row, CellGrid grid, List<Row> body) {
    int width = body.stream().mapToInt(Row::width).max().orElseThrow();
    if (row.width() == width - 1 && hasRowNames(body)) {
      return true;
    }
    if (row.filled().size() == 1) {
      // R and pandas leave the header of the row names empty.
      return width == 2
          && row.width() == 2
          && body.stream().noneMatch(data -> data.cell(0).isEmpty());
    }
    long roles = ColumnRole.namedBy(row.cells());
    if (roles > 1 || (width > 1 && row.width() <= width && row.room() >= width)) {
      return roles > 1
          || grid.separator() != Separator.SPACE
          || row.cells().stream().noneMatch(WORDS_OF_TITLES::contains);
    }
    // Split at spaces, any title has several cells; at delimiters, a column may just be empty.
    return grid.separator() != Separator.SPACE
        && !grid.isWrittenAsList()
        && (roles > 0 || (width > 1 && row.width() > width));
  }

  private static boolean isUnits(Row row) {
    return row.filled().stream().allMatch(cell -> cell.matches("-|[(\\[].*[)\\]]"));
  }

  /** Returns whether the first column counts up beside other columns. */
  public static boolean hasRowNames(List<Row> body) {
    return body.size() > 1 && body.stream().anyMatch(row -> row.width() > 1) && counts(body, 0);
  }

  public static boolean counts(List<Row> body, int column) {
    Integer first = Ints.tryParse(body.get(0).cell(column));
    return first != null
        && (first == 0 || first == 1 || body.size() >= LONG_RUN)
        && IntStream.range(0, body.size())
            .allMatch(i -> body.get(i).cell(column).equals(String.valueOf(first + i)));
  }

  /** Returns the name above a single column, as one cell in that column's place. */
  private static @Nullable Row nameOfValues(List<Row> above, List<Row> body, boolean table) {
    List<Row> names = above.stream().filter(row -> !isUnits(row)).toList();
    if (names.isEmpty()) {
      return null;
    }
    Row name = names.get(names.size() - 1);
    if (body.stream().allMatch(row -> row.width() == 1)) {
      return new Row(name.line(), List.of(name.text()));
    }
    boolean oneColumn = body.stream().allMatch(row -> row.filled().size() == 1);
    return oneColumn && (!table || name.width() == body.get(0).width()) ? name : null;
  }
}
