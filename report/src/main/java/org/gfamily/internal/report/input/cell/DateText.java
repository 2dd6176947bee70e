package org.gfamily.internal.report.input.cell;

import com.google.common.collect.Iterables;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates, in numbers or with the month's name, and with a time of day or without. */
public final class DateText {
  public static final double SECONDS_A_DAY = 86_400;

  private static final int LONGEST = 60;

  /** A year of two digits lies in the hundred from this one on. */
  private static final int FIRST_YEAR = 1950;

  private static final Pattern DATE =
      Pattern.compile(
          """
          (?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\ )?
          (?: (?<a>\\d{1,4}) (?<mark>[-/.年])\\ ? (?<b>\\d\\d?) (?:\\k<mark>|月)\\ ? (?<c>\\d{1,4}) 日?
            | (?<first>\\d{1,4}) (?:st|nd|rd|th|\\.)? [-/\\ ]? (?<middle>\\p{L}{3,10}) \\.? [-/,\\ ]* (?<last>\\d{1,4})
            | (?<month>\\p{L}{3,10}) \\.? [-/\\ ]? (?<day>\\d\\d?) (?:st|nd|rd|th)? [-/,\\ ]+ (?<year>\\d{2,4})
            | (?<compact>(?:19|20)\\d{6}) )
          (?: [t,:\\ ]+ (?<hour>\\d\\d?) : (?<minute>[0-5]\\d) (?: : (?<second>[0-5]\\d(?:\\.\\d+)?) )?
            \\ ? (?<half>[ap]m)? \\ ? (?:z|utc|gmt)? (?<offset>[-+]\\d\\d(?::?\\d\\d)?)? )?
          """,
          Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

  /** How the months begin in English, German, French, Spanish, Italian and Portuguese. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan|ene|gen",
              "feb|fev",
              "mar|mrz",
              "apr|avr|abr",
              "may|mai|mag",
              "jun|juin|giu",
              "jul|juil|lug",
              "aug|aou|ago",
              "sep|set",
              "oct|okt|ott|out",
              "nov",
              "dec|dez|dic")
          .map(Pattern::compile)
          .toList();

  private DateText() {}

  /** Returns whether the cell is a date in some order, and no number as 20190107 is. */
  public static boolean isDate(String cell) {
    return !CellText.isNumber(cell)
        && !(Double.isNaN(seconds(cell, DateOrder.DMY))
            && Double.isNaN(seconds(cell, DateOrder.MDY)));
  }

  /** Returns the first order in which most of the cells are dates. */
  public static DateOrder likeliestOrder(List<String> cells) {
    return countIn(cells, DateOrder.MDY) > countIn(cells, DateOrder.DMY)
        ? DateOrder.MDY
        : DateOrder.DMY;
  }

  public static long countIn(List<String> cells, DateOrder order) {
    return cells.stream().filter(cell -> !Double.isNaN(seconds(cell, order))).count();
  }

  /**
   * Returns the seconds since 1970, or NaN for what is no date. A year of four digits at the front,
   * and the name of a month, override the order.
   */
  public static double seconds(String cell, DateOrder order) {
    Matcher date = DATE.matcher(cell);
    if (cell.length() > LONGEST || !date.matches()) {
      return Double.NaN;
    }
    try {
      return (double) day(date, order).toEpochDay() * SECONDS_A_DAY + timeOfDay(date);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static LocalDate day(Matcher date, DateOrder order) {
    if (date.group("compact") != null) {
      return LocalDate.parse(date.group("compact"), DateTimeFormatter.BASIC_ISO_DATE);
    }
    if (date.group("month") != null) {
      return day(date.group("year"), month(date.group("month")), date.group("day"));
    }
    boolean named = date.group("middle") != null;
    String first = date.group(named ? "first" : "a");
    String last = date.group(named ? "last" : "c");
    int middle = named ? month(date.group("middle")) : Integer.parseInt(date.group("b"));
    if (first.length() == 4 || (order == DateOrder.YMD && last.length() < 4)) {
      return day(first, middle, last);
    }
    return named || order != DateOrder.MDY
        ? day(last, middle, first)
        : day(last, Integer.parseInt(first), date.group("b"));
  }

  private static LocalDate day(String year, int month, String day) {
    if (year.length() % 2 != 0) {
      throw new DateTimeException("a year has two digits or four");
    }
    int number = Integer.parseInt(year);
    int full = year.length() == 4 ? number : FIRST_YEAR + Math.floorMod(number - FIRST_YEAR, 100);
    return LocalDate.of(full, month, Integer.parseInt(day));
  }

  /** Returns 0, which no month is, for an unknown name. */
  private static int month(String name) {
    String plain = Words.of(name.toLowerCase(Locale.ROOT));
    return 1 + Iterables.indexOf(MONTHS, month -> month.matcher(plain).lookingAt());
  }

  private static double timeOfDay(Matcher date) {
    if (date.group("hour") == null) {
      return 0;
    }
    int hour = Integer.parseInt(date.group("hour"));
    String half = date.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    String second = date.group("second");
    String offset = date.group("offset");
    return LocalTime.of(hour, Integer.parseInt(date.group("minute"))).toSecondOfDay()
        + (second == null ? 0 : Double.parseDouble(second))
        - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds());
  }
}
