package org.gfamily.internal.report.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeReading;
import org.gfamily.internal.report.input.cell.RangeText;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Row;
import org.jspecify.annotations.Nullable;

/** How a column or a list writes its values: numbers, censored numbers, and ranges. */
final class ValueNotation {
  private final NumberNotation numbers;
  private final DecimalMark mark;
  private final List<RangeText> classes;
  private final RangeReading reading;

  /** The unit of the last digit of the classes, by which rounding leaves them apart. */
  private final double gap;

  private boolean hasStates;

  /** Settles what ranges mean from the first cells, unless the user has. */
  ValueNotation(CellGrid grid, List<Row> rows, NumberNotation numbers, ReadingChoices choices) {
    this.numbers = numbers;
    mark = numbers.mark();
    List<String> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .limit(NumberNotation.HEAD_CELLS)
            .filter(cell -> !CellText.isMissing(cell))
            .toList();
    if (choices.decimal() == null && grid.mayGroupThousands()) {
      NumberNotation.requireDecimalPoints(grid.source(), rows);
    }
    List<RangeText> ranges = RangeText.among(cells, mark);
    classes = ranges.stream().filter(range -> range.shape() == RangeText.Shape.DASHED).toList();
    gap =
        classes.stream()
            .flatMap(range -> Stream.of(range.lower(), range.upper()))
            .mapToDouble(this::lastDigit)
            .min()
            .orElse(0);
    reading =
        choices.ranges() != null
            ? choices.ranges()
            : evidentReading(grid, rows.get(0).line(), cells, ranges);
  }

  private double lastDigit(String number) {
    int point = number.indexOf(mark.character());
    return point < 0 ? 1 : Math.pow(10, point + 1 - number.length());
  }

  private RangeReading evidentReading(
      CellGrid grid, int line, List<String> cells, List<RangeText> ranges) {
    if (ranges.stream().anyMatch(range -> !range.mark().isEmpty())) {
      return RangeReading.ENTRY;
    }
    boolean pairs =
        cells.stream()
            .allMatch(
                cell ->
                    RangeText.of(cell)
                        .filter(
                            range ->
                                range.shape() == RangeText.Shape.HALF_OPEN
                                    && Double.isFinite(range.to(mark)))
                        .isPresent());
    if (pairs && !RangeText.areDisjoint(ranges, mark)) {
      if (grid.isPrintedByR()) {
        return RangeReading.ENTRY;
      }
      throw grid.source()
          .error(
              line,
              new Advice("pairs such as (3,12] have two meanings")
                  .give(RangeReading.INTERVAL.flag(), "the value lies between the two")
                  .give(RangeReading.ENTRY.flag(), "they are the times of entry and failure")
                  .toString());
    }
    double narrowest =
        IntStream.range(1, classes.size())
            .mapToDouble(i -> classes.get(i).from(mark) - classes.get(i - 1).to(mark))
            .min()
            .orElse(0);
    if (narrowest > 0 && narrowest < 1.5 * gap) {
      throw grid.source()
          .error(
              line,
              new Advice(
                      "there are gaps between the classes, as after "
                          + CellText.quoted(classes.get(0).lower() + "-" + classes.get(0).upper()))
                  .give(RangeReading.FLOOR.flag(), "values were rounded down (10-19 ends at 20)")
                  .give(RangeReading.NEAREST.flag(), "to the nearest (it ends at 19.5)")
                  .give(RangeReading.CEILING.flag(), "up (11-20 begins at 10)")
                  .give(RangeReading.INTERVAL.flag(), "the ends are exact")
                  .toString());
    }
    return RangeReading.INTERVAL;
  }

  /** Returns what a cell says of a value; null where R marks it as unknown. */
  @Nullable Observation observation(String cell) {
    if (classes.isEmpty() && mark.writesPlain(cell)) {
      return Observation.exact(numbers.parse(cell));
    }
    Optional<RangeText> range = RangeText.of(cell);
    if (range.isPresent()) {
      return observation(range.get());
    }
    // Away from classes, "~100" is a guess and no bound.
    String marked = classes.isEmpty() && cell.startsWith("~") ? cell : RangeText.asNumber(cell);
    hasStates |= cell.startsWith(marked + ":");
    double value = numbers.parse(CellText.withoutCensoring(marked));
    if (marked.endsWith("?")) {
      return null;
    }
    // Among classes, "500-" is the last one and "-100" the first.
    boolean last =
        marked.endsWith("-")
            && !classes.isEmpty()
            && value >= classes.get(classes.size() - 1).to(mark);
    if (last || CellText.isRightCensored(marked)) {
      return Observation.rightCensored(endsAClass(value) ? above(value) : below(value));
    }
    boolean first = value < 0 && !classes.isEmpty() && classes.get(0).from(mark) > 0;
    if (first || CellText.isLeftCensored(marked)) {
      double end = first ? -value : value;
      return Observation.leftCensored(beginsAClass(end) ? below(end) : above(end));
    }
    return Observation.interval(below(value), above(value));
  }

  private @Nullable Observation observation(RangeText range) {
    if (range.mark().equals("?")
        || CellText.isMissing(range.lower())
        || CellText.isMissing(range.upper())) {
      return null;
    }
    double lower = numbers.parseEnd(range.lower());
    double upper = numbers.parseEnd(range.upper());
    if (reading == RangeReading.ENTRY && range.shape() == RangeText.Shape.HALF_OPEN) {
      hasStates |= range.mark().startsWith(":");
      return (range.mark().equals("+")
              ? Observation.rightCensored(upper)
              : Observation.exact(upper))
          .withEntry(lower);
    }
    if (!range.mark().isEmpty()) {
      throw new InvalidInputException(
          new Advice("an interval cannot be marked with " + CellText.quoted(range.mark()))
              .give(
                  RangeReading.ENTRY.flag(),
                  "pairs such as (3,12+] are the times of entry and exit")
              .toString());
    }
    return Observation.interval(below(lower), above(upper));
  }

  private boolean endsAClass(double value) {
    return !classes.isEmpty() && classes.get(classes.size() - 1).to(mark) == value;
  }

  private boolean beginsAClass(double value) {
    return !classes.isEmpty() && classes.get(0).from(mark) == value;
  }

  /**
   * Returns the least value that is rounded to this one; a scale that starts at 0 has none less.
   */
  private double below(double value) {
    return value == 0 ? 0 : moved(value, -reading.shareOfGapBelow());
  }

  private double above(double value) {
    return moved(value, 1 - reading.shareOfGapBelow());
  }

  /** Adds in decimal, so that neighbouring classes meet exactly. */
  private double moved(double value, double gaps) {
    return Double.isNaN(gaps) || Double.isInfinite(value)
        ? value
        : BigDecimal.valueOf(value)
            .add(BigDecimal.valueOf(gaps * gap), MathContext.DECIMAL64)
            .doubleValue();
  }

  /** Returns what was assumed, once all cells are read. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (reading == RangeReading.ENTRY) {
      remarks.add("took each pair in brackets for the times of entry and exit");
    }
    if (hasStates) {
      remarks.add("took every state after a colon for a failure");
    }
    return remarks;
  }
}
