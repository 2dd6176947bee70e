package org.gfamily.internal.report.input;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfamily.data.Observation;
import org.gfamily.data.ObservationException;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.column.ColumnUse;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.ClassesInRows;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.DataLayout;
import org.gfamily.internal.report.input.grid.DataSource;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.TextContent;
import org.gfamily.internal.report.input.grid.TextGrid;
import org.gfamily.internal.report.input.grid.WorkbookArchive;
import org.gfamily.internal.report.input.grid.WorkbookGrid;
import org.gfamily.internal.text.Numbers;

/** A sample as read from a file: it knows the line of each observation, and how it was read. */
public final class DataSet {
  private final DataSource source;
  private final Sample sample;
  private final ImmutableIntArray lines;
  private final List<ColumnUse> columns;
  private final int missing;
  private final List<String> notes;

  DataSet(
      DataSource source,
      Sample sample,
      ImmutableIntArray lines,
      List<ColumnUse> columns,
      int missing,
      List<String> notes) {
    this.source = source;
    this.sample = sample;
    this.lines = lines;
    this.columns = List.copyOf(columns);
    this.missing = missing;
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads a data file.
   *
   * @throws InvalidInputException if the file is ambiguous, broken or too large
   */
  public static DataSet read(Path file, ReadingChoices choices) {
    DataSource source = DataSource.named(file.toString());
    return read(source, source.bytes(file), choices);
  }

  /** Reads a stream to its end and leaves it open; messages call it by this name. */
  public static DataSet read(InputStream stream, String name, ReadingChoices choices) {
    DataSource source = DataSource.named(name);
    return read(source, source.bytes(stream), choices);
  }

  private static DataSet read(DataSource source, byte[] bytes, ReadingChoices choices) {
    CellGrid cells =
        WorkbookArchive.isWorkbook(bytes)
            ? WorkbookGrid.of(source, bytes, choices)
            : TextGrid.of(source, TextContent.of(source, bytes, choices.encoding()), choices);
    CellGrid grid = choices.list() ? cells : ClassesInRows.turning(cells);
    DataLayout layout = DataLayout.of(grid, choices);
    ObservationCollector collector = new ObservationCollector(grid, layout);
    return layout.isTable()
        ? new TableReader(grid, layout, choices, collector).read()
        : new ListReader(grid, layout, choices, collector).read();
  }

  /** Returns a sample that comes from no file, and so has no lines. */
  public static DataSet of(Sample sample) {
    return new DataSet(
        DataSource.named("the sample"), sample, ImmutableIntArray.of(), List.of(), 0, List.of());
  }

  /** Returns the observations, in the order of the file. */
  public Sample sample() {
    return sample;
  }

  /** Returns the file as typed, with its sheet if it has several, or "standard input". */
  public String source() {
    return source.name();
  }

  /** Returns the names of the columns read, the values first; empty for a bare list. */
  public List<String> columns() {
    return used().map(ColumnUse::column).toList();
  }

  /** Returns what each column was taken for, in the order of the file; empty for a bare list. */
  public List<ColumnUse> uses() {
    return columns;
  }

  /** Returns the header of the values, if they are in one column that has one. */
  public Optional<String> valueName() {
    return used().filter(use -> use.role() == ColumnRole.VALUE).map(ColumnUse::column).findFirst();
  }

  private Stream<ColumnUse> used() {
    return ColumnRole.ALL.stream()
        .flatMap(role -> columns.stream().filter(use -> use.role() == role));
  }

  /** Returns how many missing values were skipped. */
  public int missing() {
    return missing;
  }

  /** Returns what was skipped or assumed, in phrases. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the least and the greatest finite value or end of an interval. */
  public DoubleSummaryStatistics range() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Observation row : sample.observations()) {
      range.accept(Double.isFinite(row.left()) ? row.left() : row.right());
      range.accept(Double.isFinite(row.right()) ? row.right() : row.left());
    }
    return range;
  }

  /** Returns the description and the caution. */
  public String summary() {
    return description() + caution().map(sentence -> " " + sentence).orElse("");
  }

  /** Returns the notes as a sentence, which every output must show. */
  public Optional<String> caution() {
    return notes.isEmpty()
        ? Optional.empty()
        : Optional.of("The reader " + String.join("; ", notes) + ".");
  }

  /** Returns what was read, for scripts. */
  public Json json() {
    DoubleSummaryStatistics range = range();
    return Json.object()
        .put("source", source())
        .put("columns", columns())
        .put(
            "roles",
            columns.stream()
                .map(use -> Json.object().put("column", use.column()).put("role", use.code()))
                .toList())
        .put("n", sample.size())
        .put("total_weight", sample.totalWeight())
        .put("censored", sample.censoredCount())
        .put("truncated", sample.isTruncated())
        .put("min", range.getMin())
        .put("max", range.getMax())
        .put("missing", missing)
        .put("notes", notes);
  }

  /** Returns a sentence on what was read: the columns, how many, how many censored, the range. */
  public String description() {
    DoubleSummaryStatistics range = range();
    List<String> quoted =
        used()
            .map(
                use ->
                    CellText.quoted(use.column())
                        + (columns().size() > 1 ? " (" + use.code() + ")" : ""))
            .toList();
    return (lines.isEmpty() ? "The sample" : "Read " + source.name())
        + (quoted.isEmpty()
            ? ""
            : (quoted.size() == 1 ? ", column " : ", columns ") + String.join(", ", quoted))
        + ": n = "
        + sample.size()
        + (sample.isWeighted()
            ? " of total weight "
                + Numbers.exact(
                    new BigDecimal(sample.totalWeight(), new MathContext(12)).doubleValue())
            : "")
        + ", "
        + censoring()
        + (sample.isTruncated() ? ", left-truncated" : "")
        + ", from "
        + Numbers.exact(range.getMin())
        + " to "
        + Numbers.exact(range.getMax())
        + ".";
  }

  private String censoring() {
    Map<Observation.Kind, Long> units = new EnumMap<>(Observation.Kind.class);
    sample.observations().stream()
        .filter(row -> row.kind() != Observation.Kind.EXACT)
        .forEach(row -> units.merge(row.kind(), row.count(), Long::sum));
    List<String> kinds = new ArrayList<>();
    units.forEach(
        (kind, count) ->
            kinds.add(
                count
                    + " "
                    + kind.name().toLowerCase(Locale.ROOT).replace("_censored", "")
                    + "-censored"));
    return kinds.isEmpty() ? "none censored" : String.join(", ", kinds);
  }

  /** Runs a computation on the sample; if it refuses an observation, the message has its line. */
  public <T> T apply(Function<Sample, T> computation) {
    try {
      return computation.apply(sample);
    } catch (ObservationException e) {
      int index = Iterables.indexOf(sample.observations(), e::concerns);
      throw index < 0 || lines.isEmpty()
          ? e
          : source.error(lines.get(index), "the value is " + e.fault());
    }
  }
}
