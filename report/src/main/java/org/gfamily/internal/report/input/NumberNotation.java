package org.gfamily.internal.report.input;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.function.Predicate;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param groupsThousands whether the other mark is known to group thousands
 */
record NumberNotation(DecimalMark mark, boolean groupsThousands) {
  /** Takes the notation that the user named, or else the one that the first rows prove. */
  static NumberNotation of(CellGrid grid, List<Row> rows, @Nullable DecimalMark named) {
    if (named != null) {
      return new NumberNotation(named, true);
    }
    List<String> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .limit(100_000)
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

  /** Returns what {@code 12}, {@code 12+}, {@code >12} or {@code <12} says of a value. */
  Observation observation(String cell) {
    double value = parse(CellText.withoutCensoring(cell));
    if (CellText.isRightCensored(cell)) {
      return Observation.rightCensored(value);
    }
    return CellText.isLeftCensored(cell)
        ? Observation.leftCensored(value)
        : Observation.exact(value);
  }

  /** Returns the value of a finite number; the exception does not name the line. */
  double parse(String cell) {
    String digits = mark.writesPlain(cell) ? cell : ungrouped(cell);
    double value = Double.parseDouble(digits.replace(mark.character(), '.'));
    if (Double.isInfinite(value) || (value == 0 && !isZero(digits))) {
      throw new InvalidInputException(CellText.quoted(cell) + " is outside the range of a double");
    }
    return value;
  }

  private static boolean isZero(String digits) {
    return CharMatcher.inRange('1', '9').matchesNoneOf(digits.split("[eE]", -1)[0]);
  }

  private String ungrouped(String cell) {
    if (mark.writesGrouped(cell) && (groupsThousands || cell.indexOf(mark.grouping()) < 0)) {
      return CharMatcher.anyOf(mark.grouping() + " '").removeFrom(cell);
    }
    throw new InvalidInputException(CellText.quoted(cell) + fault(cell));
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
