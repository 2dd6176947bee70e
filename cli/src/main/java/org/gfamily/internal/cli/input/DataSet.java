package org.gfamily.internal.cli.input;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/** A sample as read from a file: it knows the line of each observation, and how it was read. */
public final class DataSet {
  private final Source source;
  private final Sample sample;
  private final ImmutableIntArray lines;
  private final List<String> columns;
  private final int missing;
  private final List<String> notes;

  DataSet(
      Source source,
      Sample sample,
      ImmutableIntArray lines,
      List<String> columns,
      int missing,
      List<String> notes) {
    this.source = source;
    this.sample = sample;
    this.lines = lines;
    this.columns = List.copyOf(columns);
    this.missing = missing;
    this.notes = List.copyOf(notes);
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
    return columns;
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
    return sample.observations().stream()
        .flatMapToDouble(row -> DoubleStream.of(row.left(), row.right()))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** Returns a sentence on what was read: how many, how many censored, the range and the column. */
  public String summary() {
    DoubleSummaryStatistics range = range();
    List<String> quoted = columns.stream().map(Cells::quoted).toList();
    return "Read "
        + source.name()
        + (quoted.isEmpty()
            ? ""
            : (quoted.size() == 1 ? ", column " : ", columns ") + String.join(", ", quoted))
        + ": n = "
        + sample.size()
        + ", "
        + censoring()
        + (sample.isTruncated() ? ", left-truncated" : "")
        + ", from "
        + Numbers.exact(range.getMin())
        + " to "
        + Numbers.exact(range.getMax())
        + (notes.isEmpty() ? "" : "; " + String.join("; ", notes))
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

  /**
   * Refuses, by its line, the first observation that a model with this support cannot have given.
   *
   * @param model the model's name, for the message
   * @throws InvalidInputException also for an exact value at an end, where no density can be used
   */
  public void requireWithin(String model, double lower, double upper) {
    List<Observation> rows = sample.observations();
    for (int i = 0; i < rows.size(); i++) {
      Observation row = rows.get(i);
      if (row.right() <= lower
          || row.left() >= upper
          || (Double.isFinite(row.left()) && row.left() < lower)) {
        throw source.error(lines.get(i), outside(row, model, lower, upper));
      }
    }
  }

  private static String outside(Observation row, String model, double lower, double upper) {
    double value = Double.isFinite(row.left()) ? row.left() : row.right();
    String text = Numbers.exact(value);
    String support =
        "the support (" + Numbers.exact(lower) + ", " + Numbers.exact(upper) + ") of " + model;
    if (row.kind() != Observation.Kind.EXACT || (value != lower && value != upper)) {
      return text + " is outside " + support + "; correct it, or use a model that allows it";
    }
    return "an exact "
        + text
        + " is at the edge of "
        + support
        + ", where the likelihood is zero or infinite; if it is rounded, enter it as an interval"
        + (value == lower
            ? ": the row "
                + text
                + ","
                + Numbers.exact(lower + 0.5)
                + " under the header left,right, or <"
                + Numbers.exact(lower + 0.5)
                + " in its place, for a value up to "
                + Numbers.exact(lower + 0.5)
            : " under the header left,right");
  }
}
