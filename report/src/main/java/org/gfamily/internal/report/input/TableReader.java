package org.gfamily.internal.report.input;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.column.ColumnRoles;
import org.gfamily.internal.report.input.column.HeaderCue;
import org.gfamily.internal.report.input.column.StatusCodes.Outcome;
import org.gfamily.internal.report.input.column.TableMeaning;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.DataLayout;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Row;
import org.gfamily.internal.report.input.grid.Separator;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the observations from each row of a table. */
final class TableReader {
  /** Counts up to this are whole numbers as doubles, and millions of them fit in a long. */
  private static final double LARGEST_COUNT = 1e12;

  private final CellGrid grid;
  private final ObservationCollector collector;
  private final ColumnRoles roles;
  private final TableMeaning meaning;
  private final NumberNotation notation;
  private final ValueNotation values;
  private final @Nullable Durations durations;

  /** Whether rows are Weibull++'s: a last inspection, and the time of failure or suspension. */
  private final boolean inspected;

  private int openEnds;

  TableReader(
      CellGrid grid, DataLayout layout, ReadingChoices choices, ObservationCollector collector) {
    this.grid = grid;
    this.collector = collector;
    roles = new ColumnRoles(grid, layout, choices);
    for (Row row : layout.body()) {
      collector.at(row.line(), () -> requireShape(row));
    }
    meaning = TableMeaning.of(roles);
    notation = NumberNotation.of(grid, cellsOf(ColumnRole.values()), choices.decimal());
    values =
        new ValueNotation(
            grid, cellsOf(ColumnRole.VALUE, ColumnRole.LEFT, ColumnRole.RIGHT), notation, choices);
    durations = roles.has(ColumnRole.FROM) ? new Durations(roles, notation) : null;
    inspected =
        roles.has(ColumnRole.LEFT)
            && roles.column(ColumnRole.LEFT).suggests(HeaderCue.LAST_INSPECTED);
  }

  private List<Row> cellsOf(ColumnRole... some) {
    return roles.body().stream()
        .map(
            row -> new Row(row.line(), Stream.of(some).map(role -> roles.cell(row, role)).toList()))
        .toList();
  }

  DataSet read() {
    collector.readRows(this::read);
    collector.noteNotation(notation, values);
    if (durations != null) {
      collector.note(durations.remark());
    }
    if (openEnds > 0) {
      collector.note(
          "censored the rows that have no end ("
              + openEnds
              + ") as of "
              + (roles.has(ColumnRole.AS_OF)
                  ? roles.column(ColumnRole.AS_OF)
                  : roles.choices().closingDate()));
    }
    meaning.remarks().forEach(collector::note);
    return collector.finish(roles.uses());
  }

  private void read(Row row) {
    requireShape(row);
    Outcome outcome =
        meaning
            .codes()
            .map(codes -> codes.outcome(roles.cell(row, ColumnRole.STATUS)))
            .orElse(null);
    // In a table of failures and removals, an empty cell is a zero.
    boolean missing =
        (outcome == null && roles.has(ColumnRole.STATUS))
            || isMissing(row, ColumnRole.FROM)
            || (isMissing(row, ColumnRole.COUNT) && !roles.has(ColumnRole.REMOVED));
    Observation written =
        missing ? null : roles.has(ColumnRole.LEFT) ? interval(row) : value(row, outcome);
    if (written == null) {
      collector.skipMissing();
      return;
    }
    double entry =
        CellText.isMissing(roles.cell(row, ColumnRole.ENTRY))
            ? written.entry()
            : time(row, roles.cell(row, ColumnRole.ENTRY));
    Observation observation =
        (outcome == null ? written : withStatus(row, written, outcome)).withEntry(entry);
    collector.add(observation, roles.has(ColumnRole.COUNT) ? count(row, ColumnRole.COUNT) : 1);
    if (roles.has(ColumnRole.REMOVED)) {
      collector.add(censoredAtEnd(observation).withEntry(entry), count(row, ColumnRole.REMOVED));
    }
  }

  private void requireShape(Row row) {
    boolean spaces = grid.separator() == Separator.SPACE;
    if (row.width() > roles.width() || (spaces && row.width() < roles.width())) {
      throw new InvalidInputException(
          row.width()
              + " cells in a table of "
              + roles.width()
              + " columns; "
              + (spaces
                  ? "write NA for an empty cell, or give --list if this is no table"
                  : "quote a cell that holds the separator, or give --list if this is no table"));
    }
  }

  private boolean isMissing(Row row, ColumnRole role) {
    return roles.has(role) && CellText.isMissing(roles.cell(row, role));
  }

  private @Nullable Observation value(Row row, @Nullable Outcome outcome) {
    String cell = roles.cell(row, durations == null ? ColumnRole.VALUE : ColumnRole.TO);
    if (durations == null ? !CellText.isMissing(cell) : !durations.isOpen(cell)) {
      return durations == null ? values.observation(cell) : Observation.exact(time(row, cell));
    }
    if (outcome != null && outcome != Outcome.CENSORED) {
      return null;
    }
    if (durations != null && !roles.has(ColumnRole.AS_OF) && !roles.isNamed(ColumnRole.AS_OF)) {
      throw durations.refusalOfOpenEnd();
    }
    String end =
        requireNonNullElse(roles.choices().closingDate(), roles.cell(row, ColumnRole.AS_OF));
    if (CellText.isMissing(end)) {
      return null;
    }
    openEnds++;
    return Observation.rightCensored(time(row, end));
  }

  /** A left end of 0 stays 0: that is open for lifetimes, and a number on the whole line. */
  private @Nullable Observation interval(Row row) {
    boolean noLeft = isMissing(row, ColumnRole.LEFT);
    boolean noRight = isMissing(row, ColumnRole.RIGHT);
    if (noLeft && noRight) {
      return null;
    }
    double right =
        noRight ? Double.POSITIVE_INFINITY : time(row, roles.cell(row, ColumnRole.RIGHT));
    String cell = roles.cell(row, ColumnRole.LEFT);
    double left =
        !noLeft ? time(row, cell) : inspected && cell.isEmpty() ? right : Double.NEGATIVE_INFINITY;
    // Programs that have no infinity write 0 or, as WeibullR does, -1.
    if (left > right && right != 0 && right != -1) {
      throw new InvalidInputException(
          "the left end "
              + Numbers.exact(left)
              + " is above the right end "
              + Numbers.exact(right));
    }
    return Observation.interval(left, left > right ? Double.POSITIVE_INFINITY : right);
  }

  private Observation withStatus(Row row, Observation written, Outcome outcome) {
    Observation.Kind kind = written.kind();
    boolean twoEnds =
        kind == Observation.Kind.INTERVAL
            || (kind == Observation.Kind.LEFT_CENSORED && roles.has(ColumnRole.LEFT));
    if (outcome == Outcome.CENSORED
        && (twoEnds
            ? inspected || roles.isNamed(ColumnRole.STATUS)
            : kind != Observation.Kind.LEFT_CENSORED)) {
      return censoredAtEnd(written);
    }
    if (outcome == Outcome.LEFT_CENSORED && kind == Observation.Kind.EXACT) {
      return Observation.leftCensored(written.right());
    }
    if (outcome != Outcome.CENSORED
        && kind != Observation.Kind.RIGHT_CENSORED
        && !(outcome == Outcome.INTERVAL && kind == Observation.Kind.EXACT)) {
      return written;
    }
    String cell = roles.cell(row, ColumnRole.VALUE);
    Advice advice =
        new Advice(
            (cell.isEmpty() ? "the interval" : CellText.quoted(cell))
                + " contradicts its status "
                + CellText.quoted(roles.cell(row, ColumnRole.STATUS)));
    if (twoEnds) {
      advice.give(
          roles.flag(ColumnRole.STATUS, roles.column(ColumnRole.STATUS)),
          "such a unit outlived the right end");
    }
    throw new InvalidInputException(
        advice.give("--status none", "the values say it all").toString());
  }

  private static Observation censoredAtEnd(Observation observation) {
    return Observation.rightCensored(
        Double.isFinite(observation.right()) ? observation.right() : observation.left());
  }

  private double time(Row row, String cell) {
    return durations == null ? notation.parseEnd(cell) : durations.until(row, cell);
  }

  private double count(Row row, ColumnRole role) {
    String cell = roles.cell(row, role);
    double count = CellText.isMissing(cell) ? 0 : notation.parse(cell);
    if (count < 0 || count > LARGEST_COUNT) {
      throw new InvalidInputException(
          "the count " + CellText.quoted(cell) + " is not a number from 0 to 1e12");
    }
    return count;
  }
}
