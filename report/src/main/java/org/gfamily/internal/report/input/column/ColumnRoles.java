package org.gfamily.internal.report.input.column;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.DataLayout;
import org.gfamily.internal.report.input.grid.DataLimits;
import org.gfamily.internal.report.input.grid.DataSource;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Row;
import org.gfamily.internal.text.Spelling;

/** The columns of a table and the roles given to them so far, beginning with those of the flags. */
public final class ColumnRoles {
  /** How many columns or codes a message gives advice for. */
  public static final int MOST_ADVISED = 4;

  private static final Pattern PLAIN_NAME = Pattern.compile("\\p{L}[\\p{L}\\w.]{0,30}");

  private final DataSource source;
  private final DataLayout layout;
  private final ReadingChoices choices;
  private final List<ColumnProfile> columns;
  private final Map<ColumnRole, ColumnProfile> roles = new EnumMap<>(ColumnRole.class);

  public ColumnRoles(CellGrid grid, DataLayout layout, ReadingChoices choices) {
    source = grid.source();
    this.layout = layout;
    this.choices = choices;
    DecimalMark mark = NumberNotation.of(grid, layout.body(), choices.decimal()).mark();
    columns = ColumnProfile.all(grid, layout, headers(), mark);
    for (ColumnRole role : ColumnRole.ALL) {
      String chosen = choices.column(role);
      boolean date = role == ColumnRole.AS_OF && choices.closingDate() != null;
      if (chosen != null && !date && (role == ColumnRole.VALUE || !chosen.equals("none"))) {
        put(role, find(role, chosen));
      }
    }
  }

  private List<ColumnHeader> headers() {
    Row header = layout.header();
    int width = layout.body().stream().mapToInt(Row::width).max().orElseThrow();
    List<String> names =
        new ArrayList<>(header == null ? Collections.nCopies(width, "") : header.cells());
    while (header != null && names.size() < Math.min(width, header.room())) {
      names.add("");
    }
    if (names.size() == width - 1 && DataLayout.hasRowNames(layout.body())) {
      names.add(0, ""); // R's write.table leaves out the header of the row names.
    }
    if (names.size() > DataLimits.COLUMNS) {
      throw error("more than the limit of " + DataLimits.COLUMNS + " columns");
    }
    List<ColumnHeader> headers = new ArrayList<>(Lists.transform(names, ColumnHeader::of));
    if (header != null && names.get(0).isEmpty()) {
      headers.set(0, new ColumnHeader("", "", "", Set.of(HeaderCue.ID)));
    }
    return headers;
  }

  public ReadingChoices choices() {
    return choices;
  }

  public List<Row> body() {
    return layout.body();
  }

  public int width() {
    return columns.size();
  }

  public boolean has(ColumnRole role) {
    return roles.containsKey(role);
  }

  /** Returns whether a flag names the role's column, or says that there is none. */
  public boolean isNamed(ColumnRole role) {
    return choices.column(role) != null;
  }

  public boolean isOpen(ColumnRole role) {
    return !has(role) && !isNamed(role);
  }

  /** Returns the column of a role that has one. */
  public ColumnProfile column(ColumnRole role) {
    return requireNonNull(roles.get(role));
  }

  /** Returns the columns of those of these roles that have one. */
  public List<ColumnProfile> columns(ColumnRole... some) {
    return Stream.of(some).filter(this::has).map(this::column).toList();
  }

  /** Returns the cell of a row that has this role; empty if no column has. */
  public String cell(Row row, ColumnRole role) {
    ColumnProfile column = roles.get(role);
    return column == null ? "" : row.cell(column.index());
  }

  /** Returns the columns without a role that pass a test. */
  public List<ColumnProfile> free(Predicate<ColumnProfile> test) {
    return columns.stream().filter(column -> !roles.containsValue(column)).filter(test).toList();
  }

  /** Returns those of some columns that pass a test, or all of them if none does. */
  static List<ColumnProfile> preferring(List<ColumnProfile> some, Predicate<ColumnProfile> test) {
    List<ColumnProfile> passed = some.stream().filter(test).toList();
    return passed.isEmpty() ? some : passed;
  }

  void put(ColumnRole role, ColumnProfile column) {
    if (roles.containsValue(column)) {
      throw error("the column " + column + " is given two roles");
    }
    roles.put(role, column);
  }

  /** Gives an open role to the one column that suits it, and refuses to choose among several. */
  void offer(ColumnRole role, List<ColumnProfile> suited) {
    if (!isOpen(role) || suited.isEmpty()) {
      return;
    }
    if (suited.size() > 1) {
      Advice advice = new Advice(CellText.listed(suited) + " could each be the " + role);
      suited.stream()
          .limit(MOST_ADVISED)
          .forEach(column -> advice.give(flag(role, column), "it is " + column));
      throw refusal(advice);
    }
    put(role, suited.get(0));
  }

  /** Returns the flag that gives a column a role: with its name, if a shell leaves that alone. */
  public String flag(ColumnRole role, ColumnProfile column) {
    String name = column.name();
    boolean plain =
        PLAIN_NAME.matcher(name).matches()
            && !name.equals("none")
            && named(name::equals).size() == 1;
    return role.flag() + " " + (plain ? name : String.valueOf(column.index() + 1));
  }

  /** Returns the use of each column that has a header or a cell, in the order of the file. */
  public List<ColumnUse> uses() {
    Map<ColumnProfile, ColumnRole> byColumn = ImmutableBiMap.copyOf(roles).inverse();
    return columns.stream()
        .filter(column -> byColumn.containsKey(column) || column.exists())
        .map(column -> new ColumnUse(column.name(), byColumn.get(column)))
        .toList();
  }

  private ColumnProfile find(ColumnRole role, String chosen) {
    List<ColumnProfile> matches = named(chosen::equals);
    if (matches.isEmpty()) {
      matches = named(name -> ColumnRole.plain(name).equals(ColumnRole.plain(chosen)));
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
              + CellText.listed(columns)
              + Spelling.suggestion(chosen, Lists.transform(columns, ColumnProfile::name)));
    }
    return columns.get(number - 1);
  }

  private List<ColumnProfile> named(Predicate<String> test) {
    return columns.stream().filter(column -> test.test(column.header().name())).toList();
  }

  /** Returns a refusal at the header. Numbers under no header may be no table at all. */
  InvalidInputException refusal(Advice advice) {
    if (layout.header() == null
        && !choices.namesColumns()
        && columns.stream().noneMatch(column -> column.isText() || column.isDates())) {
      advice.give("--list", "all the numbers are one sample");
    }
    return error(advice.toString());
  }

  public InvalidInputException error(String cause) {
    Row header = layout.header();
    return error(header == null ? layout.firstLine() : header.line(), cause);
  }

  public InvalidInputException error(int line, String cause) {
    return source.error(line, cause);
  }
}
