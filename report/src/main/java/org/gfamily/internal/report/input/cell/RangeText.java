package org.gfamily.internal.report.input.cell;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A range in one cell: a class such as {@code 0-100}, or a pair in brackets as R prints them.
 *
 * @param mark what follows the second of a pair: +, ?, a colon with a state, or nothing
 */
public record RangeText(String lower, String upper, Shape shape, String mark) {
  public enum Shape {
    /** {@code 0-100}, which leaves open to whom the ends belong. */
    DASHED,
    /** {@code (0,100]}: a class, or an entry time and an exit time. */
    HALF_OPEN,
    /** {@code [3, 5]}, {@code 0-<100} and the like. */
    BOUNDED
  }

  private static final int LONGEST = 100;
  private static final String NUMBER =
      "[-+]?(?:(?:\\d[\\d.,']*+(?: \\d{3}(?:[.,]\\d++)?)*+|\\.\\d++)(?:e[-+]?\\d++)?|inf(?:inity)?|∞)";
  private static final String STATE = ":(?:\\p{L}[\\w.]*+|\\d)";
  private static final String MARK = "([+?]|" + STATE + ")?";
  private static final String POINTED = "[-+]?(?:[\\d.]++(?:e[-+]?\\d++)?|inf|∞)|NA";
  private static final String BY_COMMA = "(%1$s) *+, *+(%1$s)".formatted(POINTED);
  private static final String BY_SEMICOLON =
      "([\\d,]++|%1$s) *+; *+([\\d,]++|%1$s)".formatted(POINTED);

  /** A pair as it is written, with a separator of cells inside. */
  public static final Pattern PAIR =
      pattern(
          "(?<![\\p{L}\\d])([(\\[]) *+(?:%s|%s) *+%s *+([)\\]])"
              .formatted(BY_COMMA, BY_SEMICOLON, MARK));

  private static final Pattern BRACKETED = pattern("([(\\[])(#|NA)~(#|NA)" + MARK + "([)\\]])");
  private static final Pattern DASHED =
      pattern("([>≥]=? ?)?(#) ?(?:--?|~|to|bis) ?([<≤]=? ?|under )?(#)");
  private static final Pattern BETWEEN = pattern("(#) ?[<≤]=? ?\\p{L}+ ?[<≤]=? ?(#)");
  private static final Pattern ABOVE =
      pattern(
          "(?:over|above|more than|greater than|at least|über|ab) (#)|(#) ?(?:(?:and|or|&) (?:over|above|more|up|longer|greater)|~)");
  private static final Pattern BELOW =
      pattern(
          "(?:(?:under|below|less than|up to|at most|unter|bis) |~)(#)|(#) (?:and|or|&) (?:under|below|less)");
  private static final Pattern IN_A_STATE = pattern("(#)" + STATE);

  /** Compiles a pattern in which # stands for a number. */
  private static Pattern pattern(String regex) {
    return Pattern.compile(
        regex.replace("#", NUMBER), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** Rewrites each pair in a text as {@code (0~100]}, which no separator of cells can split. */
  public static String withPairsJoined(String text) {
    return text.indexOf('(') < 0 && text.indexOf('[') < 0
        ? text
        : PAIR.matcher(text).replaceAll("$1$2$4~$3$5$6$7");
  }

  /** Returns whether the cell says something of one value, in any of the forms here. */
  public static boolean isValue(String cell) {
    return CellText.isNumber(cell) || CellText.isNumber(asNumber(cell)) || of(cell).isPresent();
  }

  /** Rewrites "over 500" as >500, "up to 5" as <5, and R's 12:death as 12. */
  public static String asNumber(String cell) {
    if (cell.length() > LONGEST || CellText.isNumber(cell)) {
      return cell;
    }
    Matcher form = ABOVE.matcher(cell);
    if (form.matches()) {
      return form.replaceFirst(">$1$2");
    }
    if (form.usePattern(BELOW).matches()) {
      return form.replaceFirst("<$1$2");
    }
    return form.usePattern(IN_A_STATE).matches() ? form.group(1) : cell;
  }

  public static Optional<RangeText> of(String cell) {
    if (cell.length() > LONGEST || CellText.isNumber(cell)) {
      return Optional.empty();
    }
    Matcher form = BRACKETED.matcher(cell);
    if (form.matches()) {
      boolean halfOpen = form.group(1).equals("(") && form.group(5).equals("]");
      return Optional.of(
          new RangeText(
              form.group(2),
              form.group(3),
              halfOpen ? Shape.HALF_OPEN : Shape.BOUNDED,
              Strings.nullToEmpty(form.group(4))));
    }
    if (form.usePattern(BETWEEN).matches()) {
      return Optional.of(new RangeText(form.group(1), form.group(2), Shape.BOUNDED, ""));
    }
    if (!form.usePattern(DASHED).matches()) {
      return Optional.empty();
    }
    Shape shape = form.group(1) == null && form.group(3) == null ? Shape.DASHED : Shape.BOUNDED;
    return Optional.of(new RangeText(form.group(2), form.group(4), shape, ""))
        .filter(
            range ->
                Stream.of(DecimalMark.values())
                    .anyMatch(mark -> range.from(mark) <= range.to(mark)));
  }

  /** Returns the distinct ranges among some cells, in the order of their lower ends. */
  public static List<RangeText> among(List<String> cells, DecimalMark mark) {
    return cells.stream()
        .flatMap(cell -> of(cell).stream())
        .distinct()
        .sorted(Comparator.comparingDouble(range -> range.from(mark)))
        .toList();
  }

  /** Returns whether ranges in that order do not overlap. */
  public static boolean areDisjoint(List<RangeText> sorted, DecimalMark mark) {
    return IntStream.range(1, sorted.size())
        .allMatch(i -> sorted.get(i - 1).to(mark) <= sorted.get(i).from(mark));
  }

  /** Returns whether the cells list each class of a frequency table once. */
  public static boolean areClasses(List<String> cells, DecimalMark mark) {
    List<RangeText> ranges = among(cells, mark);
    return (ranges.size() > 1 || ranges.stream().anyMatch(range -> range.shape() == Shape.DASHED))
        && cells.stream()
                .filter(cell -> DecimalMark.POINT.writesPlain(cell) && !cell.startsWith("-"))
                .count()
            < ranges.size()
        && ranges.size() + 2 >= cells.size()
        && Set.copyOf(cells).size() == cells.size()
        && areDisjoint(ranges, mark);
  }

  public double from(DecimalMark mark) {
    return mark.guess(lower);
  }

  public double to(DecimalMark mark) {
    return mark.guess(upper);
  }
}
