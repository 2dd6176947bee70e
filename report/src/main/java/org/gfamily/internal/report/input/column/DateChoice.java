package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.column.ColumnRoles.preferring;
import static org.gfamily.internal.report.input.grid.ColumnRole.AS_OF;
import static org.gfamily.internal.report.input.grid.ColumnRole.FROM;
import static org.gfamily.internal.report.input.grid.ColumnRole.TO;

import java.util.List;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** Finds the dates between which lifetimes run. */
final class DateChoice {
  private final ColumnRoles roles;

  DateChoice(ColumnRoles roles) {
    this.roles = roles;
  }

  /** Returns whether there are dates enough for a duration. */
  boolean isPossible() {
    return dates().size() > 1;
  }

  /** Returns the likeliest beginning, for advice; {@link #assign} finds the end from it. */
  ColumnProfile likeliestStart() {
    return starts().get(0);
  }

  void assign() {
    roles.offer(FROM, starts());
    if (!roles.has(FROM)) {
      throw roles.error("a duration needs a beginning; name its column with --from");
    }
    if (roles.has(ColumnRole.LEFT) || roles.has(ColumnRole.RIGHT)) {
      return;
    }
    List<ColumnProfile> ends =
        preferring(preferring(dates(), roles.column(FROM)::precedes), DateChoice::closes);
    ends = preferring(ends, column -> !column.suggests(HeaderCue.LAST_SEEN));
    // Beside a date of failure with gaps, "end" is the end of observation.
    if (ends.stream().anyMatch(column -> column.suggests(HeaderCue.END) && !column.hasMissing())) {
      ends = preferring(ends, ColumnProfile::hasMissing);
    }
    roles.offer(TO, ends);
    if (!roles.has(TO) || roles.has(ColumnRole.VALUE)) {
      throw roles.error(
          "a duration needs an end; name its column with --to, and not with --column");
    }
    if (roles.column(TO).hasMissing()) {
      roles.offer(
          AS_OF,
          dates().stream()
              .filter(column -> column.suggests(HeaderCue.LAST_SEEN, HeaderCue.END))
              .toList());
    }
  }

  private List<ColumnProfile> starts() {
    List<ColumnProfile> all = dates();
    List<ColumnProfile> starts =
        preferring(
            preferring(all, column -> !closes(column)),
            column -> column.suggests(HeaderCue.OPENING));
    return all.size() == 2 && starts.size() == 2
        ? preferring(starts, column -> all.stream().allMatch(column::precedes))
        : starts;
  }

  private static boolean closes(ColumnProfile column) {
    return column.suggests(HeaderCue.CLOSING, HeaderCue.LAST_SEEN, HeaderCue.END);
  }

  private List<ColumnProfile> dates() {
    return roles.free(ColumnProfile::isDates);
  }
}
