package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param groupsThousands whether the other mark is known to group thousands
 */
public record NumberNotation(DecimalMark mark, boolean groupsThousands) {
  /** How many cells decide it. */
  public static final int HEAD_CELLS = 100_000;

  /** Takes the notation that the user named, or else the one that the first rows prove. */
  public static NumberNotation of(CellGrid grid, List<Row> rows, @Nullable DecimalMark named) {
    if (named != null) {
      return new NumberNotation(named, true);
    }
    List<String> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .limit(HEAD_CELLS)
            .flatMap(
                cell ->
                    RangeText.of(cell)
                        .map(range -> Stream.of(range.lower(), range.upper()))
                        .orElse(Stream.of(cell)))
            .map(CellText::withoutCensoring)
            .toList();
    boolean point = cells.stream().anyMatch(proves(DecimalMark.POINT, DecimalMark.COMMA));
    boolean comma = cells.stream().anyMatch(proves(DecimalMark.COMMA, DecimalMark.POINT));
    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    boolean semicolons = grid.separator() == Separator.SEMICOLON;
    DecimalMark mark = !point && (comma || semicolons) ? DecimalMark.COMMA : DecimalMark.POINT;
    return new NumberNotation(
        mark,
        cells.stream()
            .anyMatch(
                cell ->
                    cell.indexOf(mark.grouping()) >= 0
                        && cell.indexOf(mark.character()) >= 0
                        && mark.writesGrouped(cell)));
  }

  private static Predicate<String> proves(DecimalMark mark, DecimalMark other) {
    return cell -> cell.indexOf(mark.character()) >= 0 && mark.writes(cell) && !other.writes(cell);
  }

  /**
   * Refuses values such as 900 and 1.250: points only where they could group thousands, and whole
   * numbers of three digits that would be far the greatest, or oddly round, if they did not.
   */
  public static void requireDecimalPoints(DataSource source, List<Row> rows) {
    List<String> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .limit(HEAD_CELLS)
            .map(CellText::withoutCensoring)
            .filter(DecimalMark.POINT::writesPlain)
            .toList();
    List<String> pointed = cells.stream().filter(cell -> cell.contains(".")).toList();
    if (pointed.isEmpty() || !pointed.stream().allMatch(DecimalMark.COMMA::writesGrouped)) {
      return;
    }
    DoubleSummaryStatistics hundreds =
        cells.stream()
            .filter(cell -> !cell.contains("."))
            .mapToDouble(Double::parseDouble)
            .filter(x -> x >= 100)
            .distinct()
            .summaryStatistics();
    double greatest = pointed.stream().mapToDouble(Double::parseDouble).max().orElseThrow();
    boolean many = hundreds.getCount() > 1 && 20 * hundreds.getCount() >= cells.size();
    if (hundreds.getCount() > 0
        && hundreds.getMax() < 1000
        && (many || hundreds.getMax() > 5 * greatest)) {
      String cell = pointed.get(0);
      Row row = rows.stream().filter(some -> some.text().contains(cell)).findFirst().orElseThrow();
      throw source.error(
          row.line(), CellText.quoted(cell) + " is ambiguous; give " + readings(cell));
    }
  }

  /** Returns the value of a number that may be infinite, as the end of an interval may. */
  public double parseEnd(String cell) {
    return CellText.isInfinite(cell) ? mark.guess(cell) : parse(cell);
  }

  /** Returns the value of a finite number; the exception does not name the line. */
  public double parse(String cell) {
    if (!mark.writesPlain(cell)
        && !(mark.writesGrouped(cell) && (groupsThousands || cell.indexOf(mark.grouping()) < 0))) {
      throw new InvalidInputException(CellText.quoted(cell) + fault(cell));
    }
    double value = mark.value(cell);
    if (Double.isInfinite(value) || (value == 0 && !isZero(cell))) {
      throw new InvalidInputException(CellText.quoted(cell) + " is outside the range of a double");
    }
    return value;
  }

  private static boolean isZero(String digits) {
    return CharMatcher.inRange('1', '9').matchesNoneOf(digits.split("[eE]", -1)[0]);
  }

  private String fault(String cell) {
    if (DecimalMark.POINT.writes(cell) && DecimalMark.COMMA.writes(cell)) {
      return " is ambiguous; give " + readings(cell);
    }
    if (DecimalMark.POINT.writes(cell) || DecimalMark.COMMA.writes(cell)) {
      return " does not have the decimal "
          + (mark == DecimalMark.POINT ? "point" : "comma")
          + " that the file is read with; correct it, or give --decimal "
          + (mark == DecimalMark.POINT ? "comma" : "point");
    }
    if (CellText.isInfinite(cell)) {
      return " is not a finite number; write a right-censored time as 12+";
    }
    if (DateText.isDate(cell)) {
      return " is a date, not a number; --from and --to name the dates of a duration";
    }
    if (cell.matches("[\\d.]+\\*")) {
      return " is not a number; write a right-censored time as 12+";
    }
    if (cell.matches("\\d*\\.\\d+\\.[\\d.]+")) {
      return " is not a number; if numbers have run together, separate them";
    }
    return " is not a number; correct it, write NA if it is missing, or start the line with #";
  }

  /** Says what each value of {@code --decimal} makes of a cell that both can read. */
  static String readings(String cell) {
    return "--decimal point for "
        + cell.replace(",", "")
        + " or --decimal comma for "
        + cell.replace(".", "").replace(',', '.');
  }
}
