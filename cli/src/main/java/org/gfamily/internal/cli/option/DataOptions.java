package org.gfamily.internal.cli.option;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.ColumnRole;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.internal.report.input.DecimalMark;
import org.gfamily.internal.report.input.ReadingChoices;
import org.gfamily.internal.report.input.Separator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how to read a data file: a mixin for every command that takes one. */
public final class DataOptions {
  /** What a command says of its data file in its help. */
  public static final String FILE_HELP =
      "A list of numbers (12+ is censored), or a table as text or xlsx with one column of values,"
          + " or time,status, or left,right, and optionally count and entry; - is standard input.";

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
      description = "The column of frequencies, or 'none'.")
  private @Nullable String count;

  @Option(
      names = "--entry",
      order = 106,
      paramLabel = "NAME",
      description = "The column of entry times, for left truncation, or 'none'.")
  private @Nullable String entry;

  @Option(
      names = "--list",
      order = 107,
      description = "Read every number in the file as one sample, whatever its rows and columns.")
  private boolean list;

  @Option(
      names = "--separator",
      order = 108,
      paramLabel = "KIND",
      converter = SeparatorConverter.class,
      description = "What separates cells: comma, semicolon, tab, bar, space or line.")
  private @Nullable Separator separator;

  @Option(
      names = "--decimal",
      order = 109,
      paramLabel = "MARK",
      converter = DecimalMarkConverter.class,
      description = "The decimal mark, point or comma; the other one may then group thousands.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--skip",
      order = 110,
      paramLabel = "N",
      description = "Ignore the first N lines.")
  private int skip;

  @Option(
      names = "--sheet",
      order = 111,
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or by number from 1.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      order = 112,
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
