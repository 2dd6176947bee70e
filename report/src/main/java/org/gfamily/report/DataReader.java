package org.gfamily.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.internal.report.input.cell.DateOrder;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeReading;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Separator;

/**
 * Reads a sample from a list of numbers ({@code 12+} is censored), a table as text, or an xlsx
 * workbook.
 *
 * <pre>{@code
 * DataFile data = DataReader.standard().withStatus("state").withFailure("2").read(file);
 * }</pre>
 *
 * <p>A reader finds what it has not been told from the file, and refuses a file that can be read in
 * two ways. Columns and sheets are given by name, or by number from 1 as in {@code "2"}. Readers
 * are immutable and thread-safe.
 */
public final class DataReader {
  private static final DataReader STANDARD = new DataReader(ReadingChoices.NONE);

  /** What separates the cells of a line of text. */
  public enum CellSeparator {
    /** A comma. */
    COMMA,
    /** A semicolon. */
    SEMICOLON,
    /** A tab. */
    TAB,
    /** A vertical bar. */
    BAR,
    /** Any run of spaces and tabs. */
    SPACE,
    /** Nothing: each line is one cell. */
    LINE
  }

  /** The decimal mark; the other one may then group thousands. */
  public enum Decimal {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** The order of the fields in a date such as 03/04/21. */
  public enum Dates {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** What a range in one cell means. */
  public enum Ranges {
    /** The value lies between the ends as written. */
    INTERVAL,
    /** In (3,12] the unit entered at 3 and failed at 12. */
    ENTRY,
    /** Values were rounded down: 10-19 reaches from 10 to 20. */
    FLOOR,
    /** Values were rounded to the nearest: 10-19 reaches from 9.5 to 19.5. */
    NEAREST,
    /** Values were rounded up: 11-20 reaches from 10 to 20. */
    CEILING
  }

  private final ReadingChoices choices;

  private DataReader(ReadingChoices choices) {
    this.choices = choices;
  }

  /** Returns the reader that finds everything from the file. */
  public static DataReader standard() {
    return STANDARD;
  }

  /** Returns a reader that takes the values from this column. */
  public DataReader withColumn(String column) {
    return with(choices.toBuilder().column(ColumnRole.VALUE, requireNonNull(column)));
  }

  /**
   * Returns a reader that tells failures (1) from right-censored times (0) by this column, or by
   * {@code "none"}.
   */
  public DataReader withStatus(String column) {
    return with(choices.toBuilder().column(ColumnRole.STATUS, requireNonNull(column)));
  }

  /**
   * Returns a reader for which these status codes mean a failure, and any other a censored time.
   */
  public DataReader withFailure(String code, String... more) {
    return with(choices.toBuilder().failure(Lists.asList(code, more)));
  }

  /** Returns a reader that takes the left ends of intervals from this column. */
  public DataReader withLeft(String column) {
    return with(choices.toBuilder().column(ColumnRole.LEFT, requireNonNull(column)));
  }

  /** Returns a reader that takes the right ends of intervals from this column. */
  public DataReader withRight(String column) {
    return with(choices.toBuilder().column(ColumnRole.RIGHT, requireNonNull(column)));
  }

  /** Returns a reader that takes counts or weights from this column, or from {@code "none"}. */
  public DataReader withCount(String column) {
    return with(choices.toBuilder().column(ColumnRole.COUNT, requireNonNull(column)));
  }

  /**
   * Returns a reader that takes the times of left truncation from this column, or from {@code
   * "none"}.
   */
  public DataReader withEntry(String column) {
    return with(choices.toBuilder().column(ColumnRole.ENTRY, requireNonNull(column)));
  }

  /**
   * Returns a reader that counts further units, censored at each row's time, by this column, or by
   * {@code "none"}.
   */
  public DataReader withRemoved(String column) {
    return with(choices.toBuilder().column(ColumnRole.REMOVED, requireNonNull(column)));
  }

  /** Returns a reader of durations, in days, that begin at the dates of this column. */
  public DataReader withFrom(String column) {
    return with(choices.toBuilder().column(ColumnRole.FROM, requireNonNull(column)));
  }

  /** Returns a reader of durations that end at the dates of this column. */
  public DataReader withTo(String column) {
    return with(choices.toBuilder().column(ColumnRole.TO, requireNonNull(column)));
  }

  /**
   * Returns a reader that censors units with no end at this date, such as {@code "2024-01-31"}, or
   * at that of this column; {@code "none"} skips them.
   */
  public DataReader withAsOf(String dateOrColumn) {
    return with(choices.toBuilder().column(ColumnRole.AS_OF, requireNonNull(dateOrColumn)));
  }

  /** Returns a reader of dates in this order. */
  public DataReader withDates(Dates order) {
    return with(choices.toBuilder().dates(DateOrder.valueOf(order.name())));
  }

  /** Returns a reader for which ranges have this meaning. */
  public DataReader withRanges(Ranges meaning) {
    return with(choices.toBuilder().ranges(RangeReading.valueOf(meaning.name())));
  }

  /**
   * Returns a reader that takes every number as one sample, whatever its row and column.
   *
   * @throws InvalidInputException if a column or a status code is chosen, before or after
   */
  public DataReader asList() {
    return with(choices.toBuilder().list(true));
  }

  /** Returns a reader that splits lines of text at this separator. */
  public DataReader withSeparator(CellSeparator separator) {
    return with(choices.toBuilder().separator(Separator.valueOf(separator.name())));
  }

  /** Returns a reader of numbers with this decimal mark. */
  public DataReader withDecimal(Decimal mark) {
    return with(choices.toBuilder().decimal(DecimalMark.valueOf(mark.name())));
  }

  /**
   * Returns a reader that ignores this many lines at the start.
   *
   * @throws InvalidInputException if the number is negative
   */
  public DataReader withSkip(int lines) {
    return with(choices.toBuilder().skip(lines));
  }

  /** Returns a reader of this sheet of a workbook. */
  public DataReader withSheet(String sheet) {
    return with(choices.toBuilder().sheet(requireNonNull(sheet)));
  }

  /** Returns a reader of text in this encoding, unless a byte-order mark names another. */
  public DataReader withEncoding(Charset encoding) {
    return with(choices.toBuilder().encoding(encoding.name()));
  }

  /**
   * Reads a file.
   *
   * @throws InvalidInputException if it is missing, ambiguous, broken or too large; the message
   *     names the line
   */
  public DataFile read(Path file) {
    return new DataFile(DataSet.read(file, choices), List.of(file));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages and reports call the data
   * @throws InvalidInputException as {@link #read(Path)} does
   */
  public DataFile read(InputStream stream, String name) {
    return new DataFile(DataSet.read(stream, requireNonNull(name), choices), List.of());
  }

  private static DataReader with(ReadingChoices.Builder changed) {
    return new DataReader(changed.build());
  }
}
