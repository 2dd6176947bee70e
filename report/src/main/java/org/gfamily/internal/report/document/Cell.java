package org.gfamily.internal.report.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gfamily.internal.report.document.Span.Kind;
import org.gfamily.internal.text.Numbers;

/**
 * A typed value in a table or a sentence. People see numbers rounded, and CSV has them in full. NaN
 * stands for a number that does not exist: a dash for people, and an empty field in CSV.
 */
public final class Cell {
  /** A cell with nothing in it. */
  public static final Cell EMPTY = new Cell(List.of(), List.of());

  private static final int DIGITS = 6;
  private static final int ERROR_DIGITS = 4;

  /** A number whose digits end before this many counts as round. */
  private static final int ROUND_DIGITS = 13;

  /** What a cell gives to CSV, in the column that is named by the key and this suffix. */
  record Field(String suffix, String value, boolean numeric) {}

  private final List<Span> spans;
  private final List<Field> fields;

  private Cell(List<Span> spans, List<Field> fields) {
    this.spans = List.copyOf(spans);
    this.fields = List.copyOf(fields);
  }

  /** Returns words. */
  public static Cell text(String text) {
    return words(new Span(Kind.TEXT, text));
  }

  /** Returns something to be typed, in a fixed-width font. */
  public static Cell code(String text) {
    return words(new Span(Kind.CODE, text));
  }

  /** Returns the name of a parameter; {@code gamma} becomes a Greek letter in LaTeX and HTML. */
  public static Cell symbol(String name) {
    return words(new Span(Kind.SYMBOL, name));
  }

  /** Returns a short formula. Its LaTeX, for math mode, is trusted and is not escaped. */
  public static Cell math(String text, String latex) {
    return words(new Span(Kind.MATH, text, latex));
  }

  /** Returns a whole number. */
  public static Cell integer(long value) {
    return numeral(Long.toString(value));
  }

  /** Returns a number that is already written out: a fraction, or a decimal with many digits. */
  public static Cell numeral(String written) {
    return new Cell(List.of(new Span(Kind.NUMBER, written)), List.of(new Field("", written, true)));
  }

  /** Returns a number, shown to six significant digits. */
  public static Cell number(double value) {
    return number(value, DIGITS);
  }

  /**
   * Returns a number, shown to this many significant digits: 23.6996 to four is 23.70, but 2 is 2.
   */
  public static Cell number(double value, int digits) {
    String shown = Numbers.rounded(value, digits);
    boolean isRound = shown.equals(Numbers.rounded(value, ROUND_DIGITS));
    return shownAs(isRound ? shown : withTrailingZeros(shown, digits), value);
  }

  private static String withTrailingZeros(String number, int digits) {
    int end = number.contains("e") ? number.indexOf('e') : number.length();
    BigDecimal mantissa = new BigDecimal(number.substring(0, end));
    int missing = Math.max(0, digits - mantissa.precision());
    return mantissa.setScale(mantissa.scale() + missing).toPlainString() + number.substring(end);
  }

  /** Returns a number, shown with all the digits that identify it. */
  public static Cell exact(double value) {
    return shownAs(Numbers.exact(value), value);
  }

  /** Returns a number with this many decimals, so that a column lines up, unless it is huge. */
  public static Cell fixed(double value, int decimals) {
    return Math.abs(value) < 1e10
        ? shownAs(
            BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
            value)
        : number(value);
  }

  /**
   * Returns an estimate with its standard error in parentheses, or alone if that is NaN. In CSV the
   * error has a column of its own, {@code key_se}.
   */
  public static Cell estimate(double value, double standardError) {
    return estimate(number(value), number(standardError, ERROR_DIGITS));
  }

  /** Returns an estimate and its standard error, each a number rounded as the caller sees fit. */
  public static Cell estimate(Cell value, Cell standardError) {
    Field error = standardError.field("_se");
    Cell shown =
        error.value().isEmpty()
            ? value
            : joined("", List.of(value, text(" ("), standardError, text(")")));
    return new Cell(shown.spans, List.of(value.field(""), error));
  }

  /**
   * Returns an interval. In CSV its ends are the columns {@code key_lower} and {@code key_upper}.
   */
  public static Cell interval(double lower, double upper) {
    return interval(number(lower, ERROR_DIGITS + 1), number(upper, ERROR_DIGITS + 1));
  }

  /** Returns an interval whose ends are numbers, each rounded as the caller sees fit. */
  public static Cell interval(Cell from, Cell to) {
    Cell shown =
        from.field("").value().isEmpty() && to.field("").value().isEmpty()
            ? from
            : joined("", List.of(text("["), from, text(", "), to, text("]")));
    return new Cell(shown.spans, List.of(from.field("_lower"), to.field("_upper")));
  }

  /** Returns several cells as one, which CSV takes as text. */
  public static Cell joined(String separator, List<Cell> parts) {
    List<Span> spans = new ArrayList<>();
    for (Cell part : parts) {
      if (!spans.isEmpty() && !separator.isEmpty()) {
        spans.add(new Span(Kind.TEXT, separator));
      }
      spans.addAll(part.spans);
    }
    String text = spans.stream().map(Span::text).collect(Collectors.joining());
    return new Cell(spans, List.of(new Field("", text, false)));
  }

  /** Returns this cell followed by a mark such as {@code *}, which CSV leaves out. */
  public Cell marked(String mark) {
    return new Cell(joined("", List.of(this, text(mark))).spans, fields);
  }

  private static Cell words(Span span) {
    return new Cell(List.of(span), List.of(new Field("", span.text(), false)));
  }

  private static Cell shownAs(String shown, double value) {
    return Double.isNaN(value)
        ? new Cell(List.of(new Span(Kind.NUMBER, "-")), List.of(new Field("", "", true)))
        : new Cell(
            List.of(new Span(Kind.NUMBER, shown)),
            List.of(new Field("", Numbers.exact(value), true)));
  }

  private Field field(String suffix) {
    return new Field(suffix, fields.isEmpty() ? "" : fields.get(0).value(), isNumeric());
  }

  List<Span> spans() {
    return spans;
  }

  List<Field> fields() {
    return fields;
  }

  boolean isNumeric() {
    return !fields.isEmpty() && fields.get(0).numeric();
  }

  int width() {
    return spans.stream().mapToInt(span -> PlainText.width(span.text())).sum();
  }
}
