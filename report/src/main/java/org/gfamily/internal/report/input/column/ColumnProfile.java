package org.gfamily.internal.report.input.column;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateOrder;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.DataLayout;

/** A column's header, and what its values are like: all its codes, and its first rows in full. */
public final class ColumnProfile {

  /** A column of counts has as a rule some count up to this. */
  static final int SMALL_COUNT = 20;

  /** The code of any date, so that a date of death, or its absence, can be a status. */
  private static final String DATE = "date";

  private enum Kind {
    EMPTY,
    NUMBERS,
    DATES,
    TEXT
  }

  private final int index;
  private final ColumnHeader header;
  private final List<String> cells;
  private final List<String> filled;
  private final Map<String, String> codes = new TreeMap<>();
  private final Kind kind;
  private final double[] numbers;
  private final DoubleSummaryStatistics range;
  private final List<String> filledCodes;
  private final boolean repeats;
  private final boolean whole;
  private final boolean classes;

  private ColumnProfile(
      int index, ColumnHeader header, List<String> cells, Set<String> distinct, DecimalMark mark) {
    this.index = index;
    this.header = header;
    this.cells = cells;
    // A column that begins with a long stretch of nothing shows its kind further down.
    filled =
        (cells.stream().allMatch(CellText::isMissing) ? distinct : cells)
            .stream().filter(cell -> !CellText.isMissing(cell)).toList();
    kind = kindOf(filled);
    repeats = Set.copyOf(filled).size() < filled.size();
    if (distinct.size() <= CellCodes.MOST || isDates()) {
      distinct.stream()
          .filter(
              cell ->
                  isDates()
                      || !CellText.isMissing(cell)
                      || CellText.isBlank(cell)
                      || (filled.isEmpty() && cell.equals("*")))
          .forEach(cell -> codes.putIfAbsent(codeOf(cell), cell));
    }
    filledCodes =
        codes.keySet().stream()
            .filter(code -> !code.equals(CellCodes.EMPTY) && !code.equals("none"))
            .toList();
    DateOrder order = kind == Kind.DATES ? DateText.likeliestOrder(filled) : null;
    numbers =
        cells.stream()
            .mapToDouble(
                cell ->
                    order != null
                        ? DateText.seconds(cell, order)
                        : mark.guess(CellText.withoutCensoring(cell)))
            .toArray();
    range = known().summaryStatistics();
    whole = isNumeric() && !hasMarks() && !hasRanges() && known().allMatch(x -> x == Math.rint(x));
    classes = isNumeric() && RangeText.areClasses(filled, mark);
  }

  /** Profiles the columns of a table, in one pass over all its rows. */
  static List<ColumnProfile> all(
      CellGrid grid, DataLayout layout, List<ColumnHeader> headers, DecimalMark mark) {
    List<Set<String>> distinct = CellCodes.distinctCells(grid, layout, headers.size());
    return IntStream.range(0, headers.size())
        .mapToObj(
            i ->
                new ColumnProfile(
                    i,
                    headers.get(i),
                    layout.body().stream().map(row -> row.cell(i)).toList(),
                    distinct.get(i),
                    mark))
        .toList();
  }

  /** Returns the code of one of this column's cells. */
  String codeOf(String cell) {
    return !isDates()
        ? CellCodes.of(cell)
        : CellText.DIGIT.matchesAnyOf(cell) ? DATE : CellCodes.EMPTY;
  }

  private static Kind kindOf(List<String> filled) {
    if (filled.isEmpty()) {
      return Kind.EMPTY;
    }
    if (filled.stream()
        .allMatch(
            cell -> cell.length() == 8 && !Double.isNaN(DateText.seconds(cell, DateOrder.DMY)))) {
      return Kind.DATES;
    }
    long values =
        filled.stream()
            .filter(cell -> RangeText.isValue(cell) || CellText.isInfinite(cell))
            .count();
    // 1:DECEASED is a code, though R prints a time and a state like that.
    if (2 * values >= filled.size() && !filled.stream().allMatch(cell -> cell.indexOf(':') == 1)) {
      return Kind.NUMBERS;
    }
    long dates = filled.stream().filter(DateText::isDate).count();
    return dates > 0 && 2 * dates >= filled.stream().filter(CellText.DIGIT::matchesAnyOf).count()
        ? Kind.DATES
        : Kind.TEXT;
  }

  int index() {
    return index;
  }

  ColumnHeader header() {
    return header;
  }

  /** Returns the header, or else the column's number. */
  String name() {
    return header.name().isEmpty() ? String.valueOf(index + 1) : header.name();
  }

  /** Returns whether the header gives any of these cues. */
  public boolean suggests(HeaderCue... cues) {
    return Stream.of(cues).anyMatch(header.cues()::contains);
  }

  /** Returns the cells of the first rows. */
  List<String> cells() {
    return cells;
  }

  /** Returns those of them that are not missing. */
  public List<String> filled() {
    return filled;
  }

  /** Returns each code with a spelling of it; empty if there are too many. NA is no code. */
  public Map<String, String> codes() {
    return codes;
  }

  /** Returns a code as messages show it. */
  String spelling(String code) {
    return code.equals(CellCodes.EMPTY)
        ? "an empty cell"
        : isDates() ? "a date" : CellText.quoted(codes.getOrDefault(code, code));
  }

  /** Returns the codes that are not blank. */
  List<String> filledCodes() {
    return filledCodes;
  }

  boolean hasOnly(String... some) {
    return !filledCodes().isEmpty() && List.of(some).containsAll(filledCodes());
  }

  /** Returns whether the column has a header or a cell, and is no mere margin. */
  boolean exists() {
    return !isEmpty() || !header.name().isEmpty();
  }

  boolean isEmpty() {
    return kind == Kind.EMPTY && filledCodes().isEmpty();
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBERS;
  }

  public boolean isDates() {
    return kind == Kind.DATES;
  }

  boolean isText() {
    return !isNumeric() && !isDates() && !isEmpty();
  }

  boolean isWhole() {
    return whole;
  }

  /** Returns whether the cells list each class of a frequency table once. */
  boolean isClasses() {
    return classes;
  }

  boolean hasBlanks() {
    return codes.size() > filledCodes.size();
  }

  boolean hasMissing() {
    return cells.stream().anyMatch(CellText::isMissing);
  }

  boolean hasRanges() {
    return filled.stream().anyMatch(cell -> RangeText.of(cell).isPresent());
  }

  /** Returns whether some number is marked as censored. */
  boolean hasMarks() {
    return filled.stream()
        .anyMatch(cell -> CellText.isRightCensored(cell) || CellText.isLeftCensored(cell));
  }

  boolean hasRepeats() {
    return repeats;
  }

  /** Returns the number or date in each of the first rows, as well as it can be guessed, or NaN. */
  double number(int row) {
    return numbers[row];
  }

  DoubleStream known() {
    return Arrays.stream(numbers).filter(x -> !Double.isNaN(x));
  }

  double min() {
    return range.getMin();
  }

  public double max() {
    return range.getMax();
  }

  /** Returns the differences from each row to the next. */
  DoubleStream steps() {
    return IntStream.range(1, numbers.length).mapToDouble(i -> numbers[i] - numbers[i - 1]);
  }

  /** Returns this column less another, in the rows where both are known. */
  DoubleStream minus(ColumnProfile other) {
    return IntStream.range(0, numbers.length)
        .mapToDouble(i -> numbers[i] - other.numbers[i])
        .filter(x -> !Double.isNaN(x));
  }

  /** Returns whether this column is at most the other in most rows; a slip changes nothing. */
  public boolean precedes(ColumnProfile other) {
    return 4 * minus(other).filter(x -> x > 0).count() <= minus(other).count();
  }

  /** Returns whether the values are consecutive whole numbers, in any order. */
  boolean isRun() {
    return whole && !hasRepeats() && filled.size() > 1 && max() - min() + 1 == filled.size();
  }

  /** Returns whether header and values together show row numbers, ids or serial numbers. */
  boolean isIdentifier() {
    if (suggests(HeaderCue.TIME, HeaderCue.COUNT, HeaderCue.FAILURES)
        || (hasOnly("0", "1") && hasRepeats())) {
      return false;
    }
    if (suggests(HeaderCue.ID)) {
      return whole || header.words().equals("id");
    }
    boolean rising = steps().allMatch(step -> step > 0);
    if (suggests(HeaderCue.ROW)) {
      boolean unlikeCounts = min() >= 100 || (rising && filled.size() > DataLayout.LONG_RUN + 2);
      return (isRun() && (rising || filled.size() > DataLayout.LONG_RUN))
          || (suggests(HeaderCue.NUMBER) && whole && !hasRepeats() && unlikeCounts);
    }
    return isRun()
        && (rising
            ? filled.size() >= DataLayout.LONG_RUN
                && (header.cues().isEmpty() || suggests(HeaderCue.NUMBER))
            : filled.size() > DataLayout.LONG_RUN && header.cues().isEmpty());
  }

  /** Returns whether the values are numbers of groups. */
  boolean isLabel() {
    return suggests(HeaderCue.GROUP)
        && !suggests(HeaderCue.TIME)
        && whole
        && (hasRepeats() || isRun());
  }

  /** Returns whether the numbers are years of the calendar, or a spreadsheet's days. */
  boolean isCalendar() {
    return isNumeric()
        && min() >= 1800
        && (header.mentions("date datum") || (header.mentions("year yr jahr") && max() < 2200));
  }

  /** Returns whether the values are like counts, and unlike the few codes of a factor. */
  boolean isLikeCounts() {
    boolean factor = max() == filledCodes().size() && filled.size() > 4 * max();
    return whole && min() >= 1 && min() <= 10 && max() > 2 && !factor;
  }

  /** Returns the name as messages show it. */
  @Override
  public String toString() {
    return header.name().isEmpty() ? "column " + name() : CellText.quoted(name());
  }
}
