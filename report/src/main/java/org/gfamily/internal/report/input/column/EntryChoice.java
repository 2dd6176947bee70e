package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.grid.ColumnRole.ENTRY;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** Finds the column of entry times, for left truncation. */
final class EntryChoice {
  /** A column is suspected if an unrelated one would stay below the times less often than this. */
  private static final double UNLIKELY = 0.3;

  private final ColumnRoles roles;

  EntryChoice(ColumnRoles roles) {
    this.roles = roles;
  }

  /** Assigns a column that is called so outright; a date of entry begins a duration instead. */
  void assignAnnounced() {
    roles.offer(
        ENTRY,
        roles.free(
            column ->
                ENTRY.isNamedBy(column.header().name())
                    && column.isNumeric()
                    && !column.isIdentifier()));
  }

  /** Assigns a column that its header suggests and that comes before the times. */
  void assignEvident() {
    for (ColumnProfile time : times()) {
      // The age at entry is a covariate, unless the times are ages too.
      boolean ages = time.header().mentions("age") || time.suggests(HeaderCue.END);
      roles.offer(
          ENTRY,
          roles.free(
              column ->
                  column.suggests(HeaderCue.ENTRY)
                      && column.isNumeric()
                      && column.precedes(time)
                      && (ages || !column.header().mentions("age"))));
    }
  }

  /** Refuses to leave out a column that may hold entry times. */
  void requireNonePossible() {
    List<ColumnProfile> possible = roles.free(this::mayEnter);
    if (roles.isOpen(ENTRY) && !possible.isEmpty()) {
      ColumnProfile column = possible.get(0);
      throw roles.refusal(
          new Advice(column + " is before the time in every row")
              .give(roles.flag(ENTRY, column), "units came under observation only then")
              .give("--entry none", "not"));
    }
  }

  private boolean mayEnter(ColumnProfile column) {
    if (roles.has(ColumnRole.FROM)) {
      return column.isDates()
          && column.header().mentions("entry entered enrol\\w*")
          && roles.column(ColumnRole.FROM).precedes(column);
    }
    return column.isNumeric()
        && column.max() > 0
        && !column.isIdentifier()
        && times().stream()
            .anyMatch(
                time ->
                    time.minus(column).count() > 0
                        && time.minus(column).allMatch(lead -> lead > 0)
                        && isSuspected(column, time));
  }

  private boolean isSuspected(ColumnProfile column, ColumnProfile time) {
    boolean bare = column.header().isUnknown() || column.suggests(HeaderCue.TIME);
    return column.suggests(HeaderCue.START)
        || (bare
            && !roles.isNamed(ColumnRole.VALUE)
            && !isProportional(column, time)
            && chanceOfPreceding(column, time) < UNLIKELY);
  }

  /** The same times in a larger unit are below them too. */
  private static boolean isProportional(ColumnProfile column, ColumnProfile time) {
    double factor = column.max() / time.max();
    return IntStream.range(0, time.cells().size())
        .noneMatch(
            row -> Math.abs(column.number(row) - factor * time.number(row)) > 0.05 * column.max());
  }

  /**
   * Returns the share of the column's permutations that are below the times in every row: the
   * product of (k_i − i)/(n − i) over the times in order from i = 0, with k_i values below each.
   */
  private static double chanceOfPreceding(ColumnProfile column, ColumnProfile time) {
    int[] rows =
        IntStream.range(0, time.cells().size())
            .filter(row -> column.number(row) < time.number(row))
            .toArray();
    double[] values = IntStream.of(rows).mapToDouble(column::number).sorted().toArray();
    double[] times = IntStream.of(rows).mapToDouble(time::number).sorted().toArray();
    double chance = 1;
    int below = 0;
    for (int i = 0; i < rows.length; i++) {
      while (below < rows.length && values[below] < times[i]) {
        below++;
      }
      chance *= (double) (below - i) / (rows.length - i);
    }
    return chance;
  }

  /** Returns the column that an entry must precede; none for durations. */
  private List<ColumnProfile> times() {
    return roles.has(ColumnRole.FROM)
        ? List.of()
        : roles.columns(ColumnRole.VALUE, ColumnRole.RIGHT);
  }
}
