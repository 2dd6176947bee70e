package org.gfamily.internal.cli.option;

import java.io.InputStream;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how to read a data file: a mixin for every command that takes one. */
public final class DataOptions {
  /** What a command says of its data file in its help. */
  public static final String FILE_HELP =
      "A list of numbers (12+ is censored), or a table as text or xlsx: values, classes, intervals or"
          + " two dates, and optionally a status, counts and entry times; - is standard input.";

  @Option(
      names = "--column",
      order = 100,
      paramLabel = "NAME",
      description = "The column of values, by name or by number from 1.")
  private @Nullable String column;

  @Option(
      names = "--status",
      order = 101,
      paramLabel = "NAME",
      description = "The column that tells failures (1) from right-censored times (0), or 'none'.")
  private @Nullable String status;

  @Option(
      names = "--failure",
      order = 102,
      paramLabel = "CODE",
      split = ",",
      description = "The status codes that mean a failure; any other code is then censored.")
  private @Nullable List<String> failure;

  @Option(
      names = "--left",
      order = 103,
      paramLabel = "NAME",
      description = "The left ends of intervals.")
  private @Nullable String left;

  @Option(
      names = "--right",
      order = 104,
      paramLabel = "NAME",
      description = "The right ends of intervals.")
  private @Nullable String right;

  @Option(
      names = "--count",
      order = 105,
      paramLabel = "NAME",
      description = "The column of frequencies or fractional weights, or 'none'.")
  private @Nullable String count;

  @Option(
      names = "--entry",
      order = 106,
      paramLabel = "NAME",
      description = "The column of entry times, for left truncation, or 'none'.")
  private @Nullable String entry;

  @Option(
      names = "--removed",
      order = 107,
      paramLabel = "NAME",
      description = "The column that counts further units censored at each time, or 'none'.")
  private @Nullable String removed;

  @Option(
      names = "--from",
      order = 108,
      paramLabel = "NAME",
      description = "The dates (or numbers) at which durations begin.")
  private @Nullable String from;

  @Option(
      names = "--to",
      order = 109,
      paramLabel = "NAME",
      description = "The dates at which they end.")
  private @Nullable String to;

  @Option(
      names = "--as-of",
      order = 110,
      paramLabel = "DATE",
      description =
          "When observation ended for units with no end: a date, a column, or 'none' to skip them.")
  private @Nullable String asOf;

  @Option(
      names = "--dates",
      order = 111,
      paramLabel = "ORDER",
      description = "The order in dates such as 03/04/21: ${COMPLETION-CANDIDATES}.")
  private @Nullable DateOrder dates;

  @Option(
      names = "--ranges",
      order = 112,
      paramLabel = "KIND",
      description =
          "What (3,12] means, interval or entry; or how classes such as 10-19 were rounded: floor, nearest or ceiling.")
  private @Nullable RangeReading ranges;

  @Option(
      names = "--list",
      order = 113,
      description = "Read every number in the file as one sample, whatever its rows and columns.")
  private boolean list;

  @Option(
      names = "--separator",
      order = 114,
      paramLabel = "KIND",
      converter = SeparatorConverter.class,
      description = "What separates cells: comma, semicolon, tab, bar, space or line.")
  private @Nullable Separator separator;

  @Option(
      names = "--decimal",
      order = 115,
      paramLabel = "MARK",
      converter = DecimalMarkConverter.class,
      description = "The decimal mark, point or comma; the other one may then group thousands.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--skip",
      order = 116,
      paramLabel = "N",
      description = "Ignore the first N lines.")
  private int skip;

  @Option(
      names = "--sheet",
      order = 117,
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or by number from 1.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      order = 118,
      paramLabel = "NAME",
      description = "The encoding of a text file that is not Unicode (default: windows-1252).")
  private @Nullable String encoding;

  /**
   * Reads a data file.
   *
   * @param file a path, or {@code -} for standard input
   * @throws InvalidInputException if the file is ambiguous, broken or too large
   */
  public DataSet read(Path file, InputStream standardInput) {
    ReadingChoices choices =
        ReadingChoices.NONE.toBuilder()
            .column(ColumnRole.VALUE, column)
            .column(ColumnRole.STATUS, status)
            .column(ColumnRole.LEFT, left)
            .column(ColumnRole.RIGHT, right)
            .column(ColumnRole.COUNT, count)
            .column(ColumnRole.ENTRY, entry)
            .column(ColumnRole.REMOVED, removed)
            .column(ColumnRole.FROM, from)
            .column(ColumnRole.TO, to)
            .column(ColumnRole.AS_OF, asOf)
            .dates(dates)
            .ranges(ranges)
            .failure(failure)
            .list(list)
            .separator(separator)
            .decimal(decimal)
            .skip(skip)
            .sheet(sheet)
            .encoding(encoding)
            .build();
    return file.equals(Path.of("-"))
        ? DataSet.read(standardInput, "standard input", choices)
        : DataSet.read(file, choices);
  }

  static final class SeparatorConverter implements ITypeConverter<Separator> {
    @Override
    public Separator convert(String text) {
      return Separator.named(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "expected comma, semicolon, tab, bar, space or line"));
    }
  }

  static final class DecimalMarkConverter implements ITypeConverter<DecimalMark> {
    @Override
    public DecimalMark convert(String text) {
      return DecimalMark.named(text)
          .orElseThrow(() -> new TypeConversionException("expected point or comma"));
    }
  }
}
