package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.RangeText;

/**
 * Finds the first row of data below titles and headers. When in doubt a row is data: a broken value
 * is then refused, not dropped as a title.
 */
final class DataStart {
  private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" ,;")).omitEmptyStrings();
  private static final Pattern NUMBERED_TITLE =
      Pattern.compile("(?i)(table|data|dataset|example|sample) .*");

  /** Begins with a number, holds a fraction, or is a spreadsheet's error such as #DIV/0!. */
  private static final Pattern FLAWED_VALUE =
      Pattern.compile("[^\\p{L}\\d]*\\d.*|.*\\d[.,]\\d.*|#.*[!?]");

  private static final int LONGEST_VALUE = 1000;
  private static final int MOST_TITLES = 20;

  private final List<Row> rows;
  private final Row typical;

  /** Whether classes and dates count as numbers; above plain numbers they are titles. */
  private final boolean anyForm;

  /** The columns in which the typical row has numbers. */
  private final int[] numeric;

  private DataStart(List<Row> rows, Row typical) {
    this.rows = rows;
    this.typical = typical;
    anyForm = cellsOf(typical).anyMatch(DataStart::isClassOrDate);
    numeric =
        IntStream.range(0, Math.min(typical.width(), DataLimits.COLUMNS))
            .filter(column -> holdsNumbers(typical.cell(column)))
            .toArray();
  }

  /** Returns the index of the first row of data, or the number of rows if there is none. */
  static int in(List<Row> rows) {
    List<Row> withNumbers =
        rows.stream()
            .filter(
                row ->
                    cellsOf(row).anyMatch(cell -> holdsPlainNumbers(cell) || isClassOrDate(cell)))
            .toList();
    if (withNumbers.isEmpty()) {
      return (int) rows.stream().takeWhile(row -> !isFlawedValue(row)).count();
    }
    // The middle row is beyond the titles and before any footer.
    return new DataStart(rows, withNumbers.get(withNumbers.size() / 2)).find();
  }

  private int find() {
    int index = pastTitles();
    while (!isData(index)) {
      index++;
    }
    return index;
  }

  /** Above a header, any row is a title unless it is just like the data. */
  private int pastTitles() {
    int start = 0;
    for (int i = 0; i < MOST_TITLES && !isLikeTypical(rows.get(i)); i++) {
      Row row = rows.get(i);
      if (numbers(row) == 0
          && !isFlawedValue(row)
          && IntStream.of(numeric).allMatch(column -> CellText.isText(row.cell(column)))) {
        start = i;
      }
    }
    return start;
  }

  private boolean isLikeTypical(Row row) {
    return row.equals(typical)
        || (numbers(row) > 0
            && (!anyForm || hasNumbersInPlace(row))
            && (words(row) <= words(typical) || (numbers(row) > 1 && hasNumbersInPlace(row))));
  }

  private boolean hasNumbersInPlace(Row row) {
    return IntStream.of(numeric).allMatch(column -> holdsNumbers(row.cell(column)));
  }

  private boolean isData(int index) {
    Row row = rows.get(index);
    if (hasNumbersInPlace(row) || isFlawedValue(row)) {
      return true;
    }
    boolean underHeader = index > 0 && couldHead(rows.get(index - 1), row);
    if (numbers(row) > 0) {
      return underHeader
          || (words(row) - words(typical) < numbers(row) && ColumnRole.namedBy(row.cells()) < 2);
    }
    boolean missing = IntStream.of(numeric).noneMatch(column -> CellText.isText(row.cell(column)));
    boolean units = row.filled().stream().allMatch("-"::equals);
    return missing && !units && (underHeader || words(row) == 0);
  }

  private boolean couldHead(Row header, Row row) {
    return header.line() + 1 == row.line()
        && header.filled().size() >= typical.filled().size()
        && (header.width() <= typical.width() || ColumnRole.namedBy(header.cells()) > 1)
        && numbers(header) == 0;
  }

  /** Returns whether a row is a number with a flaw or a word attached: 11.99319.172, 1.5 h. */
  private static boolean isFlawedValue(Row row) {
    String text = row.text();
    return text.length() <= LONGEST_VALUE
        && !NUMBERED_TITLE.matcher(text).matches()
        && WORDS.splitToStream(text).filter(word -> Character.isLetter(word.charAt(0))).count() <= 1
        && FLAWED_VALUE.matcher(text).matches();
  }

  /** Returns how many cells of a row hold nothing but numbers. */
  private long numbers(Row row) {
    return cellsOf(row).filter(this::holdsNumbers).count();
  }

  private long words(Row row) {
    return cellsOf(row).filter(cell -> holdsText(cell) && !holdsNumbers(cell)).count();
  }

  private static Stream<String> cellsOf(Row row) {
    return row.cells().stream().limit(DataLimits.COLUMNS);
  }

  private boolean holdsNumbers(String cell) {
    return holdsPlainNumbers(cell) || (anyForm && isClassOrDate(cell));
  }

  private static boolean holdsPlainNumbers(String cell) {
    return CellText.DIGIT.matchesAnyOf(cell) && !holdsText(cell);
  }

  private static boolean isClassOrDate(String cell) {
    return !CellText.isNumber(cell)
        && CellText.DIGIT.matchesAnyOf(cell)
        && (RangeText.isValue(cell) || DateText.isDate(cell));
  }

  private static boolean holdsText(String cell) {
    return CellText.isText(cell)
        && WORDS.splitToStream(cell).limit(DataLimits.COLUMNS).anyMatch(CellText::isText);
  }
}
