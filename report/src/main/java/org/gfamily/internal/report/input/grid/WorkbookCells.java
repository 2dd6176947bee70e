package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes the cells of one sheet as the text that they stand for. */
final class WorkbookCells {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[([hms])\\1*]");

  /** The built-in formats of East Asian and Thai dates, which the library does not spell out. */
  private static final RangeSet<Integer> REGIONAL_DATES =
      ImmutableRangeSet.unionOf(
          List.of(Range.closed(27, 36), Range.closed(50, 58), Range.closed(71, 81)));

  /** The serial number of the last day of 9999. */
  private static final double LAST_DAY = 2_958_465;

  /** A function of one range: its column, its last row, or a whole column of a named table. */
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?i)[=+]?(?:_xlfn\\.)?(?:sum|subtotal|average|median|counta?|min|max|stdev[.a-z]*)\\((?:\\d+, ?)?"
              + "(?:\\$?([a-z]+)\\$?\\d+:\\$?\\1\\$?(\\d{1,7})|\\w*\\[[^]@#\\[]+])\\)");

  /** What a number's format makes of it. */
  private enum Style {
    NUMBER(0),
    DATE(0),
    CLOCK(0),
    HOURS(24),
    MINUTES(24 * 60),
    SECONDS(24 * 60 * 60);

    /** How many of the unit of an elapsed time make a day. */
    private final int perDay;

    Style(int perDay) {
      this.perDay = perDay;
    }
  }

  private final boolean decimalComma;
  private final Map<String, Style> styles = new HashMap<>();

  /** The first elapsed time in a column sets the unit for all. */
  private final Map<Integer, Style> units = new TreeMap<>();

  WorkbookCells(ReadingChoices choices) {
    decimalComma = choices.decimal() == DecimalMark.COMMA;
  }

  /** Returns whether a cell sums up the cells above it. */
  static boolean isTotal(@Nullable Cell cell, int row) {
    if (cell == null || cell.getFormula() == null) {
      return false;
    }
    Matcher call = AGGREGATE.matcher(cell.getFormula());
    return call.matches()
        && (call.group(1) == null
            || (new CellAddress(call.group(1).toUpperCase(Locale.ROOT) + "1").getColumn()
                    == cell.getColumnIndex()
                && Integer.parseInt(call.group(2)) < row));
  }

  String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return cell.getRawValue() == null ? "#VALUE!" : cell.getRawValue();
    }
    if (cell.getType() == CellType.FORMULA && cell.getText().isEmpty()) {
      return cell.getRawValue() == null ? "=" + cell.getFormula() : "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return RangeText.withPairsJoined(CellText.plain(cell.getText()));
    }
    Style style = style(cell);
    if (style == Style.DATE || style == Style.CLOCK) {
      return dateText(cell, number.doubleValue(), style);
    }
    String text = cell.getText();
    if (style != Style.NUMBER) {
      // A share of a day is stored to 15 digits or so, which makes whole hours slightly off.
      int perDay = units.computeIfAbsent(cell.getColumnIndex(), column -> style).perDay;
      text =
          Numbers.exact(
              number.multiply(BigDecimal.valueOf(perDay), new MathContext(13)).doubleValue());
    }
    // A stored number has no notation: write it in the one that text cells are read with.
    return decimalComma ? text.replace('.', ',') : text;
  }

  private static String dateText(Cell cell, double days, Style style) {
    if (!(days >= 0 && days < LAST_DAY + 1)) {
      return "date/time";
    }
    LocalDateTime date = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    if (style == Style.CLOCK && days < 1) {
      return date.toLocalTime().toString();
    }
    return days == Math.rint(days) ? date.toLocalDate().toString() : date.toString();
  }

  private Style style(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return styles.computeIfAbsent(format, WorkbookCells::styleOf);
    }
    Integer id = cell.getDataFormatId();
    return id != null && REGIONAL_DATES.contains(id) ? Style.DATE : Style.NUMBER;
  }

  private static Style styleOf(String format) {
    String lower = format.toLowerCase(Locale.ROOT);
    Matcher elapsed = ELAPSED.matcher(lower);
    if (elapsed.find()) {
      return switch (elapsed.group(1)) {
        case "h" -> Style.HOURS;
        case "m" -> Style.MINUTES;
        default -> Style.SECONDS;
      };
    }
    String fields = LITERALS.matcher(lower).replaceAll("");
    if (CharMatcher.anyOf("ymdhs").matchesNoneOf(fields)) {
      return Style.NUMBER;
    }
    return CharMatcher.anyOf("yd").matchesAnyOf(fields) ? Style.DATE : Style.CLOCK;
  }

  /** Returns the units of the elapsed times that were met. */
  List<String> remarks() {
    return units.entrySet().stream()
        .map(
            unit ->
                "read the elapsed times of column "
                    + (unit.getKey() + 1)
                    + " in "
                    + unit.getValue().name().toLowerCase(Locale.ROOT))
        .toList();
  }
}
