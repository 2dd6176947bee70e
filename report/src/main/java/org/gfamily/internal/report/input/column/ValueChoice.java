package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.column.ColumnRoles.preferring;
import static org.gfamily.internal.report.input.grid.ColumnRole.VALUE;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** Finds where the values are: in one column, in two, or between two dates. */
final class ValueChoice {

  private final ColumnRoles roles;
  private final StatusChoice status;
  private final PairChoice pairs;
  private final DateChoice dates;

  ValueChoice(ColumnRoles roles, StatusChoice status) {
    this.roles = roles;
    this.status = status;
    pairs = new PairChoice(roles);
    dates = new DateChoice(roles);
  }

  void assign() {
    if (roles.columns(VALUE, ColumnRole.FROM, ColumnRole.TO).isEmpty()) {
      pairs.assign();
    }
    if (roles.has(ColumnRole.FROM) || roles.has(ColumnRole.TO)) {
      dates.assign();
    }
    if (roles.has(ColumnRole.LEFT) || roles.has(ColumnRole.RIGHT)) {
      pairs.completeIntervals();
    } else if (roles.columns(VALUE, ColumnRole.FROM).isEmpty()) {
      choose(candidates());
    }
    if (roles.has(VALUE) && roles.column(VALUE).hasMissing()) {
      ColumnProfile value = roles.column(VALUE);
      roles.offer(
          ColumnRole.AS_OF,
          roles.free(column -> column.isNumeric() && isLastSeenFor(column, value)));
    }
  }

  /** Returns whether a column has the time of the last contact where another has no death. */
  private static boolean isLastSeenFor(ColumnProfile column, ColumnProfile value) {
    return column.suggests(HeaderCue.LAST_SEEN)
        && column.suggests(HeaderCue.LIFETIME)
        && value.header().mentions("death failure fail event")
        && value.hasMissing();
  }

  /** Returns the numeric columns that are not plainly something else. */
  private List<ColumnProfile> candidates() {
    List<ColumnProfile> all =
        roles.free(
            column ->
                column.isNumeric()
                    && !column.isIdentifier()
                    && !column.isLabel()
                    && !column.isCalendar()
                    && !isCodesOrCounts(column));
    if (all.isEmpty()
        && (roles.has(ColumnRole.COUNT)
            || !roles
                .free(column -> column.suggests(HeaderCue.NUMBER) && column.hasRepeats())
                .isEmpty())) {
      // The values of a frequency table may well be 1, 2, 3.
      return roles.free(
          column ->
              column.isWhole()
                  && !dates.isPossible()
                  && (column.header().isUnknown() || column.header().words().equals("x")));
    }
    return preferring(
        all,
        column ->
            !column.suggests(HeaderCue.ENTRY, HeaderCue.START, HeaderCue.WEIGHT, HeaderCue.SHARE));
  }

  private static boolean isCodesOrCounts(ColumnProfile column) {
    return column.suggests(HeaderCue.TIME, HeaderCue.VALUE, HeaderCue.END)
        ? column.hasOnly("0", "1") && column.hasRepeats()
        : column.hasOnly("0", "1", "2")
            || (column.isWhole()
                && column.suggests(
                    HeaderCue.NUMBER,
                    HeaderCue.COUNT,
                    HeaderCue.FAILURES,
                    HeaderCue.REMOVED,
                    HeaderCue.AT_RISK));
  }

  private void choose(List<ColumnProfile> candidates) {
    List<ColumnProfile> times = times(candidates);
    List<ColumnProfile> rivals =
        candidates.stream()
            .filter(column -> !times.contains(column) && !isCovariateOrCount(column))
            .toList();
    if (dates.isPossible() && times.isEmpty() && rivals.isEmpty()) {
      dates.assign();
    } else if (times.size() == 1 && outranks(times.get(0), candidates, rivals)) {
      roles.put(VALUE, times.get(0));
    } else {
      // Classes that are no lifetimes are groups, as of age, unless counts stand beside them.
      List<ColumnProfile> plain = preferring(candidates, column -> !column.hasRanges());
      boolean sole =
          plain.size() == 1
              && (candidates.size() == 1
                  || (times.isEmpty()
                      && !mayBeCounts(plain.get(0))
                      && !(plain.get(0).isWhole()
                          && candidates.stream().anyMatch(ColumnProfile::isClasses))));
      if (!sole || isDoubtful(plain.get(0))) {
        throw refusal(candidates);
      }
      roles.put(VALUE, plain.get(0));
    }
  }

  /** Returns the candidates that are times by their headers or by how they are written. */
  private List<ColumnProfile> times(List<ColumnProfile> candidates) {
    List<ColumnProfile> times =
        candidates.stream()
            .filter(
                column ->
                    column.suggests(HeaderCue.TIME, HeaderCue.END)
                        || (column.isClasses()
                            && !column.suggests(HeaderCue.GROUP)
                            && candidates.stream()
                                .allMatch(other -> other.equals(column) || other.isWhole()))
                        || (column.hasMarks()
                            && !column.suggests(HeaderCue.MEASURE, HeaderCue.GROUP)))
            .toList();
    List<ColumnProfile> lifetimes =
        preferring(times, column -> column.suggests(HeaderCue.LIFETIME, HeaderCue.END));
    lifetimes =
        preferring(
            lifetimes,
            column ->
                times.stream()
                    .noneMatch(value -> !value.equals(column) && isLastSeenFor(column, value)));
    return roles.has(ColumnRole.STATUS)
        ? preferring(lifetimes, ValueChoice::isCalledTime)
        : lifetimes;
  }

  private static boolean isCalledTime(ColumnProfile column) {
    return VALUE.isNamedBy(column.header().name());
  }

  private static boolean isCovariateOrCount(ColumnProfile column) {
    return column.suggests(
            HeaderCue.MEASURE, HeaderCue.WEIGHT, HeaderCue.SHARE, HeaderCue.LAST_SEEN)
        || (column.header().isUnknown()
            && !column.header().name().isEmpty()
            && column.isLikeCounts());
  }

  private static boolean mayBeCounts(ColumnProfile column) {
    return column.isWhole()
        && column.min() <= ColumnProfile.SMALL_COUNT
        && !column.suggests(HeaderCue.TIME);
  }

  private boolean outranks(
      ColumnProfile time, List<ColumnProfile> candidates, List<ColumnProfile> rivals) {
    boolean lifeData =
        !roles.columns(ColumnRole.STATUS, ColumnRole.COUNT).isEmpty()
            || roles.isNamed(ColumnRole.STATUS);
    if (time.isClasses() || (lifeData && isCalledTime(time))) {
      return true;
    }
    // Evenly spaced times are those of a series, whose values are in another column.
    boolean series =
        time.cells().size() > 2
            && time.steps().distinct().count() == 1
            && !roles.has(ColumnRole.COUNT);
    return !(series && candidates.size() > 1)
        && (time.suggests(HeaderCue.LIFETIME, HeaderCue.END)
            ? lifeData || rivals.isEmpty()
            : rivals.isEmpty() && !dates.isPossible());
  }

  /** Returns whether the only candidate may be an id or a count beside the true values. */
  private boolean isDoubtful(ColumnProfile sole) {
    if (sole.suggests(HeaderCue.VALUE)) {
      return false;
    }
    boolean durations =
        dates.isPossible()
            && (sole.isWhole()
                || roles.has(ColumnRole.STATUS)
                || dates.likeliestStart().suggests(HeaderCue.OPENING));
    boolean frequencies =
        mayBeCounts(sole)
            && !roles.has(ColumnRole.STATUS)
            && !bareRuns().stream().allMatch(sole::equals);
    return durations || frequencies || (sole.isWhole() && !unreadable().isEmpty());
  }

  private List<ColumnProfile> bareRuns() {
    return roles.free(
        column -> column.isRun() && column.header().isUnknown() && column.min() < 100);
  }

  /**
   * Returns the columns that look meant as times, in a form that is not read; a time of day alone
   * does not.
   */
  private List<ColumnProfile> unreadable() {
    return roles.free(
        column ->
            column.isText()
                && (column.suggests(HeaderCue.LIFETIME, HeaderCue.START, HeaderCue.END)
                    || column.hasRanges())
                && column.filled().stream().anyMatch(CellText.DIGIT::matchesAnyOf)
                && (roles.has(ColumnRole.STATUS) || !column.filled().get(0).contains(":")));
  }

  private InvalidInputException refusal(List<ColumnProfile> candidates) {
    status.requireNonePossible();
    List<ColumnProfile> unreadable = unreadable();
    List<ColumnProfile> runs = candidates.size() == 1 ? bareRuns() : List.of();
    List<ColumnProfile> offered =
        roles.free(
            column ->
                candidates.isEmpty()
                    ? column.isNumeric()
                        && !(column.suggests(HeaderCue.ID) && column.isRun())
                        && unreadable.isEmpty()
                    : candidates.contains(column) || runs.contains(column));
    Advice advice = new Advice(doubt(candidates, offered));
    if (dates.isPossible()) {
      advice.give(
          roles.flag(ColumnRole.FROM, dates.likeliestStart()),
          "the lifetimes run from that date to another");
    }
    List<ColumnProfile> likeliest =
        Stream.concat(times(candidates).stream(), offered.stream())
            .distinct()
            .limit(ColumnRoles.MOST_ADVISED)
            .toList();
    likeliest.forEach(
        column -> advice.give(roles.flag(VALUE, column), column + " holds the values"));
    if (offered.size() == 2) {
      for (List<ColumnProfile> pair : List.of(offered, Lists.reverse(offered))) {
        ColumnProfile first = pair.get(0);
        ColumnProfile second = pair.get(1);
        if (second.isWhole()
            && second.min() >= 0
            && second.min() <= Math.max(ColumnProfile.SMALL_COUNT, first.min())
            && roles.isOpen(ColumnRole.COUNT)) {
          advice.give(
              roles.flag(VALUE, first) + " " + roles.flag(ColumnRole.COUNT, second),
              second + " counts the values in " + first);
        }
        if (first.minus(second).max().orElse(1) <= 0 && !first.isRun()) {
          pairs.advise(advice, first, second);
        }
      }
    }
    return roles.refusal(advice);
  }

  private String doubt(List<ColumnProfile> candidates, List<ColumnProfile> offered) {
    if (!unreadable().isEmpty()) {
      ColumnProfile column = unreadable().get(0);
      return column
          + " holds no numbers, classes or dates that can be read, but "
          + CellText.quoted(column.filled().get(0));
    }
    if (candidates.isEmpty()) {
      return "no column of values"
          + (offered.isEmpty()
              ? "; name it with --column"
              : ", as " + CellText.listed(offered) + " may be ids, codes or counts");
    }
    return "the values could be in "
        + CellText.listed(offered)
        + (dates.isPossible() ? ", or between two dates" : "");
  }
}
