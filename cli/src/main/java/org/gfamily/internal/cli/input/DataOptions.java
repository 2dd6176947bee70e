package org.gfamily.internal.cli.input;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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
  @Nullable String column;

  @Option(
      names = "--status",
      order = 101,
      paramLabel = "NAME",
      description = "The column that tells failures (1) from right-censored times (0), or 'none'.")
  @Nullable String status;

  @Option(
      names = "--failure",
      order = 102,
      paramLabel = "CODE",
      split = ",",
      description = "The status codes that mean a failure; any other code is then censored.")
  @Nullable List<String> failure;

  @Option(
      names = "--left",
      order = 103,
      paramLabel = "NAME",
      description = "The left ends of intervals.")
  @Nullable String left;

  @Option(
      names = "--right",
      order = 104,
      paramLabel = "NAME",
      description = "The right ends of intervals.")
  @Nullable String right;

  @Option(
      names = "--count",
      order = 105,
      paramLabel = "NAME",
      description = "The column of frequencies, or 'none'.")
  @Nullable String count;

  @Option(
      names = "--entry",
      order = 106,
      paramLabel = "NAME",
      description = "The column of entry times, for left truncation, or 'none'.")
  @Nullable String entry;

  @Option(
      names = "--list",
      order = 107,
      description = "Read every number in the file as one sample, whatever its rows and columns.")
  boolean list;

  @Option(
      names = "--separator",
      order = 108,
      paramLabel = "KIND",
      converter = Separator.Converter.class,
      description = "What separates cells: comma, semicolon, tab, bar, space or line.")
  @Nullable Separator separator;

  @Option(
      names = "--decimal",
      order = 109,
      paramLabel = "MARK",
      converter = DecimalMark.Converter.class,
      description = "The decimal mark, point or comma; the other one may then group thousands.")
  @Nullable DecimalMark decimal;

  @Option(
      names = "--skip",
      order = 110,
      paramLabel = "N",
      description = "Ignore the first N lines.")
  int skip;

  @Option(
      names = "--sheet",
      order = 111,
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or by number from 1.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      order = 112,
      paramLabel = "NAME",
      description = "The encoding of a text file that is not Unicode (default: windows-1252).")
  @Nullable String encoding;

  /**
   * Reads a data file.
   *
   * @param file a path, or {@code -} for standard input
   * @throws InvalidInputException if the file is ambiguous, broken or too large
   */
  public DataSet read(Path file, InputStream standardInput) {
    if (skip < 0) {
      throw new InvalidInputException("--skip must not be negative, but is " + skip);
    }
    if (list && namesColumns()) {
      throw new InvalidInputException("--list reads every number, so it takes no column flags");
    }
    Source source = Source.of(file);
    byte[] bytes = source.bytes(standardInput);
    Grid grid =
        WorkbookGrid.isWorkbook(bytes)
            ? WorkbookGrid.of(source, bytes, this)
            : TextGrid.of(source, Decoder.decode(source, bytes, encoding), this);
    Layout layout = Layout.of(grid, this);
    Collector collector = new Collector(grid.source());
    layout.notes().forEach(collector::note);
    return layout.isTable()
        ? new TableReader(grid, layout, this, collector).read()
        : new ListReader(grid, layout, this, collector).read();
  }

  /** Returns whether any flag shows that the user has a table in mind. */
  boolean namesColumns() {
    return failure != null || Role.ALL.stream().anyMatch(role -> role.chosenIn(this) != null);
  }
}
