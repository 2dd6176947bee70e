package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.grid.ColumnRole.LEFT;
import static org.gfamily.internal.report.input.grid.ColumnRole.RIGHT;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** Finds two numeric columns that belong together: an interval, entry and exit, or a duration. */
final class PairChoice {
  private final ColumnRoles roles;

  PairChoice(ColumnRoles roles) {
    this.roles = roles;
  }

  /** Returns whether each row is an interval that begins where the one before ends, or later. */
  static boolean areClasses(ColumnProfile left, ColumnProfile right) {
    int rows = left.cells().size();
    return rows > 2
        && 2 * (right.minus(left).filter(width -> width > 0).count() + 1) >= rows
        && IntStream.range(1, rows).allMatch(row -> left.number(row) >= right.number(row - 1));
  }

  /** Assigns a pair that the headers announce. */
  void assign() {
    List<ColumnProfile> rights =
        roles.free(
            column ->
                RIGHT.isNamedBy(column.header().name()) && !column.isText() && !column.isDates());
    roles.offer(RIGHT, rights);
    // A lone column "left" of 0 and 1 says who left.
    roles.offer(
        LEFT,
        roles.free(
            column ->
                (LEFT.isNamedBy(column.header().name())
                        || column.suggests(HeaderCue.LAST_INSPECTED))
                    && (roles.has(RIGHT)
                        ? !column.isText() && !column.isDates()
                        : column.isNumeric() && !column.hasOnly("0", "1"))));
    if (roles.has(LEFT) || roles.has(RIGHT) || roles.isNamed(ColumnRole.ENTRY)) {
      return;
    }
    List<ColumnProfile> seconds = numeric(HeaderCue.END, HeaderCue.RIGHT);
    List<ColumnProfile> firsts = numeric(HeaderCue.START, HeaderCue.LEFT);
    if (firsts.isEmpty() && seconds.size() == 1 && seconds.get(0).header().mentions("2")) {
      firsts =
          roles.free(column -> column.isNumeric() && column.header().words().matches("time|t"));
    }
    if (firsts.size() == 1 && seconds.size() == 1) {
      ColumnProfile first = firsts.get(0);
      ColumnProfile second = seconds.get(0);
      boolean rival =
          numeric(HeaderCue.LIFETIME, HeaderCue.VALUE).stream()
              .anyMatch(column -> !column.equals(first) && !column.equals(second));
      if (!rival
          && !first.equals(second)
          && (first.suggests(HeaderCue.LEFT) || first.precedes(second))) {
        assign(first, second);
      }
    }
  }

  private void assign(ColumnProfile first, ColumnProfile second) {
    boolean status = roles.has(ColumnRole.STATUS);
    boolean intervals =
        first.hasMissing()
            || second.hasMissing()
            || second.max() == Double.POSITIVE_INFINITY
            || roles.has(ColumnRole.COUNT)
            || second.minus(first).anyMatch(width -> width == 0)
            || areClasses(first, second);
    if (first.isCalendar() && second.isCalendar()) {
      roles.put(ColumnRole.FROM, first);
      roles.put(ColumnRole.TO, second);
    } else if (status && second.header().mentions("t?stop")) {
      roles.offer(ColumnRole.ENTRY, List.of(first));
      roles.put(ColumnRole.VALUE, second);
    } else if (first.suggests(HeaderCue.LEFT) || (intervals && !status)) {
      roles.put(LEFT, first);
      roles.put(RIGHT, second);
    } else {
      throw roles.refusal(
          advise(
                  new Advice(first + " and " + second + " can be read in several ways"),
                  first,
                  second)
              .give(
                  roles.flag(ColumnRole.VALUE, second) + " --entry none",
                  second + " alone holds the values"));
    }
  }

  /** Adds the readings of two columns of which the first is the smaller. */
  Advice advise(Advice advice, ColumnProfile first, ColumnProfile second) {
    String intervals = roles.flag(LEFT, first) + " " + roles.flag(RIGHT, second);
    if (!roles.has(ColumnRole.STATUS)) {
      advice.give(intervals, "each value lies between the two");
    }
    advice
        .give(
            roles.flag(ColumnRole.ENTRY, first) + " " + roles.flag(ColumnRole.VALUE, second),
            "they are the ages at entry and exit")
        .give(
            roles.flag(ColumnRole.FROM, first) + " " + roles.flag(ColumnRole.TO, second),
            "the lifetime is their difference");
    for (ColumnProfile status : roles.columns(ColumnRole.STATUS)) {
      advice.give(
          intervals + " " + roles.flag(ColumnRole.STATUS, status),
          "each failure lies between the two");
    }
    return advice;
  }

  /** Finds the other end of intervals that have one. */
  void completeIntervals() {
    if (roles.has(ColumnRole.VALUE) || roles.has(ColumnRole.TO)) {
      throw roles.error("intervals take neither --column nor --to");
    }
    roles.offer(LEFT, numeric(HeaderCue.LEFT, HeaderCue.START));
    roles.offer(RIGHT, numeric(HeaderCue.RIGHT, HeaderCue.END));
    if (roles.has(LEFT) && roles.column(LEFT).suggests(HeaderCue.LAST_INSPECTED)) {
      roles.offer(RIGHT, numeric(HeaderCue.LIFETIME));
    }
    for (ColumnRole end : List.of(LEFT, RIGHT)) {
      if (!roles.has(end)) {
        throw roles.error(
            "intervals need a "
                + end
                + " column; name it with "
                + end.flag()
                + ", or pick single values with --column");
      }
    }
  }

  private List<ColumnProfile> numeric(HeaderCue... cues) {
    return roles.free(
        column -> column.isNumeric() && column.suggests(cues) && !column.suggests(HeaderCue.ENTRY));
  }
}
