package org.gfamily.internal.report.input;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;

/** Gathers observations with their lines, and what there is to say about the reading. */
final class ObservationCollector {
  private final DataSource source;
  private final ObservationList observations = new ObservationList();
  private final ImmutableIntArray.Builder lines = ImmutableIntArray.builder();
  private final List<String> notes = new ArrayList<>();
  private int line;
  private int missing;
  private int firstMissing;

  ObservationCollector(DataSource source) {
    this.source = source;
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

  void add(Observation observation) {
    if (observations.size() == DataLimits.OBSERVATIONS) {
      throw new InvalidInputException(
          "more than the limit of " + DataLimits.OBSERVATIONS + " observations");
    }
    observations.add(observation);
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

  void noteNotation(NumberNotation notation) {
    boolean fractions = observations.stream().anyMatch(row -> row.left() != Math.rint(row.left()));
    if (notation.mark() == DecimalMark.COMMA && fractions) {
      note("read commas as decimal marks");
    }
  }

  DataSet finish(List<String> columns) {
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
    return new DataSet(source, Sample.of(observations), lines.build(), columns, missing, notes);
  }
}
