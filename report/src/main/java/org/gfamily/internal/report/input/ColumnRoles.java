package org.gfamily.internal.report.input;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Spelling;

/** Gives the columns of a table their roles: by flag, by header, or for want of another. */
final class ColumnRoles {
  private static final Set<String> ROW_NUMBERS =
      Set.of("", "x", "#", "i", "id", "no", "nr", "obs", "row", "index", "unnamed: 0", "rownames");

  private final DataSource source;
  private final int line;
  private final List<Row> body;
  private final List<String> names = new ArrayList<>();
  private final Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
  private final boolean headed;

  ColumnRoles(DataSource source, DataLayout layout, ReadingChoices choices) {
    this.source = source;
    body = layout.body();
    Row header = layout.header();
    headed = header != null;
    line = header == null ? layout.firstLine() : header.line();
    int width = body.stream().mapToInt(Row::width).max().orElseThrow();
    if (header == null) {
      IntStream.rangeClosed(1, width).forEach(number -> names.add(String.valueOf(number)));
    } else {
      if (header.width() == width - 1 && DataLayout.hasRowNames(body)) {
        names.add(""); // R's write.table leaves out the header of the row names.
      }
      names.addAll(header.cells());
    }
    if (names.size() > DataLimits.COLUMNS) {
      throw error("more than the limit of " + DataLimits.COLUMNS + " columns");
    }
    assign(choices);
  }

  int width() {
    return names.size();
  }

  boolean has(ColumnRole role) {
    return roles.containsKey(role);
  }

  /** Returns the cell of a row that has this role; empty if no column has. */
  String cell(Row row, ColumnRole role) {
    Integer column = roles.get(role);
    return column == null ? "" : row.cell(column);
  }

  String name(ColumnRole role) {
    return name(roles.getOrDefault(role, 0));
  }

  /** Returns the names of the columns in use. */
  List<String> used() {
    return roles.values().stream().map(this::name).toList();
  }

  /** Returns the numeric columns not in use, quoted; empty if there are none. */
  String unused() {
    return listed(candidates());
  }

  private void assign(ReadingChoices choices) {
    for (ColumnRole role : ColumnRole.ALL) {
      String chosen = choices.column(role);
      if (chosen != null && (role == ColumnRole.VALUE || !chosen.equals("none"))) {
        put(role, find(role, chosen));
      }
    }
    for (ColumnRole role : ColumnRole.ALL) {
      boolean replaced =
          (role == ColumnRole.LEFT || role == ColumnRole.RIGHT) && has(ColumnRole.VALUE);
      if (role != ColumnRole.VALUE && choices.column(role) == null && !replaced) {
        assignByHeader(role);
      }
    }
    if (has(ColumnRole.LEFT) || has(ColumnRole.RIGHT)) {
      requireIntervals(choices);
    } else if (!has(ColumnRole.VALUE)) {
      put(ColumnRole.VALUE, valueColumn());
    }
    if (choices.failure() != null && !has(ColumnRole.STATUS)) {
      throw error("--failure needs a status column; name it with --status");
    }
  }

  private void assignByHeader(ColumnRole role) {
    List<Integer> named =
        free().stream().filter(column -> role.isNamedBy(names.get(column))).toList();
    if (named.size() > 1) {
      throw error(
          "the columns "
              + listed(named)
              + " could each be the "
              + role
              + "; pick one with "
              + role.flag());
    }
    if (named.size() == 1 && width() > 1) {
      put(role, named.get(0));
    }
  }

  private void requireIntervals(ReadingChoices choices) {
    for (ColumnRole end : List.of(ColumnRole.LEFT, ColumnRole.RIGHT)) {
      if (!has(end)) {
        throw error(
            "intervals need a "
                + end
                + " column; name it with "
                + end.flag()
                + ", or pick single values with --column");
      }
    }
    if (has(ColumnRole.VALUE)
        || (choices.column(ColumnRole.STATUS) != null && has(ColumnRole.STATUS))) {
      throw error("intervals take neither --column nor --status");
    }
    if (has(ColumnRole.STATUS)) {
      throw error(
          "both intervals and the status "
              + CellText.quoted(name(ColumnRole.STATUS))
              + "; give --status none if the intervals say it all");
    }
  }

  private int valueColumn() {
    List<Integer> candidates = candidates();
    List<Integer> times =
        free().stream().filter(column -> ColumnRole.VALUE.isNamedBy(names.get(column))).toList();
    // Beside a lone time column, another could be its status under a name unknown here.
    if (times.size() == 1 && (has(ColumnRole.STATUS) || times.containsAll(candidates))) {
      return times.get(0);
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw error(
        candidates.isEmpty()
            ? "no column of values among " + listed(all()) + "; name it with --column"
            : "several numeric columns, "
                + listed(candidates)
                + "; pick one with --column (and others with --status, --count or --entry), give"
                + " --left and --right for intervals, or --list to read all as one sample");
  }

  private List<Integer> candidates() {
    List<Integer> numeric = free().stream().filter(this::isNumeric).toList();
    List<Integer> measured = numeric.stream().filter(column -> !numbersRows(column)).toList();
    return measured.isEmpty() && !has(ColumnRole.VALUE) && !has(ColumnRole.LEFT)
        ? numeric
        : measured;
  }

  /** Logical columns count, as they may be a status. */
  private boolean isNumeric(int column) {
    List<String> cells =
        body.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !CellText.isMissing(cell))
            .toList();
    long numbers =
        cells.stream().filter(cell -> CellText.isNumber(cell) || StatusCodes.isWord(cell)).count();
    return numbers > 0 && 2 * numbers >= cells.size();
  }

  private boolean numbersRows(int column) {
    String name = ColumnRole.plain(names.get(column));
    // R calls its row names X when it reads them back; a small x is data.
    boolean named = ROW_NUMBERS.contains(name) && !names.get(column).equals("x");
    return headed
        && ((column == 0 && name.isEmpty())
            || (named && (name.equals("id") || DataLayout.counts(body, column))));
  }

  private int find(ColumnRole role, String chosen) {
    List<Integer> matches =
        all().stream().filter(column -> names.get(column).equals(chosen)).toList();
    if (matches.isEmpty()) {
      matches =
          all().stream()
              .filter(
                  column -> ColumnRole.plain(names.get(column)).equals(ColumnRole.plain(chosen)))
              .toList();
    }
    if (matches.size() > 1) {
      throw error(
          "several columns are called "
              + CellText.quoted(chosen)
              + "; give "
              + role.flag()
              + " a number");
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    Integer number = Ints.tryParse(chosen);
    if (number == null || number < 1 || number > width()) {
      throw error(
          role.flag()
              + ": no column "
              + CellText.quoted(chosen)
              + " among "
              + listed(all())
              + Spelling.suggestion(chosen, names));
    }
    return number - 1;
  }

  private void put(ColumnRole role, int column) {
    if (roles.containsValue(column)) {
      throw error("the column " + CellText.quoted(name(column)) + " is given two roles");
    }
    roles.put(role, column);
  }

  private List<Integer> all() {
    return IntStream.range(0, width()).boxed().toList();
  }

  private List<Integer> free() {
    return all().stream().filter(column -> !roles.containsValue(column)).toList();
  }

  private String name(int column) {
    return names.get(column).isEmpty() ? String.valueOf(column + 1) : names.get(column);
  }

  private String listed(List<Integer> columns) {
    return columns.stream()
            .limit(12)
            .map(column -> CellText.quoted(name(column)))
            .collect(Collectors.joining(", "))
        + (columns.size() > 12 ? ", ..." : "");
  }

  private InvalidInputException error(String cause) {
    return source.error(line, cause);
  }
}
