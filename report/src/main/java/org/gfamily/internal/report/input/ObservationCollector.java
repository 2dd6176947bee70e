package org.gfamily.internal.report.input;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.column.ColumnUse;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.DataLayout;
import org.gfamily.internal.report.input.grid.DataLimits;
import org.gfamily.internal.report.input.grid.DataSource;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.Row;
import org.jspecify.annotations.Nullable;

/** Gathers observations with their lines, and what there is to say about the reading. */
final class ObservationCollector {
  private final CellGrid grid;
  private final DataLayout layout;
  private final DataSource source;
  private final ObservationList observations = new ObservationList();
  private final ImmutableIntArray.Builder lines = ImmutableIntArray.builder();
  private final List<String> notes = new ArrayList<>();
  private int line;
  private int missing;
  private int firstMissing;
  private @Nullable Row summary;

  ObservationCollector(CellGrid grid, DataLayout layout) {
    this.grid = grid;
    this.layout = layout;
    source = grid.source();
    notes.addAll(layout.notes());
  }

  /** Runs the reading of one line, and puts the place before the cause of any refusal. */
  void at(int number, Runnable reading) {
    line = number;
    try {
      reading.run();
    } catch (InvalidInputException e) {
      throw source.error(line, String.valueOf(e.getMessage()));
    }
  }

  /** Reads each row of data. */
  void readRows(Consumer<Row> reading) {
    grid.visit(
        row -> {
          if (row.line() >= layout.firstLine()) {
            read(row, reading);
          }
          return true;
        });
    notes.addAll(grid.remarks());
  }

  /** Totals at the end are left out; further up, the mark could as well be a unit's. */
  private void read(Row row, Consumer<Row> reading) {

    Optional<String> label = row.summaryLabel();
    if (label.isPresent()) {
      summary = row;
      note(
          "left out "
              + source.place(row.line())
              + ", which is marked "
              + CellText.quoted(label.get()));
      return;
    }
    if (summary != null) {
      throw source.error(
          summary.line(),
          "a row marked "
              + CellText.quoted(summary.summaryLabel().orElseThrow())
              + " is no observation; remove it, or start it with #");
    }
    at(row.line(), () -> reading.accept(row));
  }

  /** Adds an observation, unless its frequency is 0. */
  void add(Observation observation, double frequency) {
    if (frequency == 0) {
      return;
    }
    if (observations.size() == DataLimits.OBSERVATIONS) {
      throw new InvalidInputException(DataLimits.TOO_MANY);
    }
    observations.add(observation, frequency);
    lines.add(line);
  }

  void skipMissing() {
    if (missing++ == 0) {
      firstMissing = line;
    }
  }

  void note(String note) {
    notes.add(note);
  }

  void noteNotation(NumberNotation notation, ValueNotation values) {
    notes.addAll(values.remarks());
    if (notation.mark() == DecimalMark.COMMA
        && observations.stream().anyMatch(row -> row.left() != Math.rint(row.left()))) {
      note("read commas as decimal marks");
    }
  }

  DataSet finish(List<ColumnUse> columns) {
    if (observations.isEmpty()) {
      throw source.error(
          "no observations" + (missing > 0 ? "; every row has a missing value" : ""));
    }
    if (missing > 0) {
      notes.add(
          0,
          "skipped "
              + missing
              + (missing == 1 ? " missing value, on " : " missing values, the first on ")
              + source.place(firstMissing));
    }
    Sample sample = Sample.of(observations);
    if (sample.isWeighted()) {
      note(
          "took the weights for frequencies, so that standard errors and criteria rest on their sum");
    }
    return new DataSet(source, sample, lines.build(), columns, missing, notes);
  }
}
