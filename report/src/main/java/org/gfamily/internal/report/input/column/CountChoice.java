package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.grid.ColumnRole.COUNT;
import static org.gfamily.internal.report.input.grid.ColumnRole.REMOVED;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** Finds the columns that count units: those of a row, and further ones censored at its time. */
final class CountChoice {
  /** A column called "weight" that has nothing below this weighs bodies, not cases. */
  private static final double HEAVY = 10;

  private final ColumnRoles roles;
  private final Supplier<Boolean> distinctRows = Suppliers.memoize(this::hasDistinctRows);

  CountChoice(ColumnRoles roles) {
    this.roles = roles;
  }

  /** Assigns what the headers announce, before any column is taken for a status or a time. */
  void assignAnnounced() {
    List<ColumnProfile> counts =
        roles.free(
            column ->
                COUNT.isNamedBy(column.header().name())
                    && column.isNumeric()
                    && !column.suggests(HeaderCue.SHARE, HeaderCue.MEASURE));
    if (counts.isEmpty()) {
      counts =
          roles.free(
              column ->
                  column.suggests(HeaderCue.COUNT)
                      && column.isNumeric()
                      && !(column.hasOnly("0", "1") && column.min() == 0));
    }
    roles.offer(COUNT, counts);
    if (!roles.has(ColumnRole.STATUS) && roles.free(CountChoice::isStatusAndNoTally).isEmpty()) {
      assignLifeTable();
    }
  }

  private static boolean isStatusAndNoTally(ColumnProfile column) {
    return column.isText()
        ? StatusClaim.of(column).compareTo(StatusClaim.POSSIBLE) > 0
        : StatusClaim.of(column) == StatusClaim.OUTRIGHT
            && !column.suggests(HeaderCue.REMOVED)
            && !isFailed(column);
  }

  /** Assigns the numbers of failures and of removals at each time. */
  private void assignLifeTable() {
    List<ColumnProfile> removed =
        roles.free(column -> column.suggests(HeaderCue.REMOVED) && isTally(column));
    boolean tallies =
        removed.stream().anyMatch(column -> column.max() > 1)
            || !roles.free(ColumnProfile::isClasses).isEmpty();
    List<ColumnProfile> failures =
        roles.free(
            column ->
                isTally(column)
                    && (column.suggests(HeaderCue.FAILURES)
                        ? tallies || !removed.isEmpty() || column.max() > 1
                        : isFailed(column)
                            && (tallies
                                || (removed.isEmpty() ? exceedsCodes(column) : column.max() > 1))));
    roles.offer(COUNT, failures);
    if (!failures.isEmpty()
        || removed.stream()
            .anyMatch(column -> column.header().words().equals("removed") && column.max() > 1)) {
      roles.offer(REMOVED, removed);
    }
  }

  private static boolean isTally(ColumnProfile column) {
    return column.isWhole() && column.min() >= 0;
  }

  /** A status may have codes up to 3, or one such as 9 for "unknown" beside 0 and 1. */
  private static boolean exceedsCodes(ColumnProfile column) {
    return column.known().filter(x -> x > 1).distinct().count() > 1 && column.max() > 3;
  }

  /** Such a header stands over a status as often as over counts. */
  private static boolean isFailed(ColumnProfile column) {
    return column.header().words().matches("failed|failure|dead|death|died");
  }

  /** Assigns a column that its values show to be the counts, once the times are known. */
  void assignEvident() {
    List<ColumnProfile> others =
        roles.free(column -> column.isNumeric() && !column.isLabel() && !column.isIdentifier());
    List<ColumnProfile> counts =
        listsClasses()
            ? others.stream()
                .filter(
                    column ->
                        isTally(column)
                            && column.max() > 1
                            && (column.header().isUnknown()
                                || column.suggests(HeaderCue.NUMBER, HeaderCue.VALUE)))
                .toList()
            : others.size() == 1 && isNumberOfUnits(others.get(0)) ? others : List.of();
    roles.offer(COUNT, counts);
    if (roles.has(REMOVED)
        && !roles.isNamed(REMOVED)
        && (roles.has(ColumnRole.LEFT) || listsClasses())) {
      ColumnProfile removed = roles.column(REMOVED);
      throw roles.refusal(
          new Advice(removed + " does not say when in its interval a unit was censored")
              .give(roles.flag(REMOVED, removed), "it was at the end")
              .give("--removed none", "the column is to be ignored"));
    }
  }

  /** Under "n" or "number", ids are distinct, and ids and numbers at risk are in order. */
  private boolean isNumberOfUnits(ColumnProfile column) {
    boolean unlikeIds =
        column.hasRepeats()
            || !(column.suggests(HeaderCue.ROW)
                || column.isRun()
                || column.steps().allMatch(step -> step > 0)
                || column.steps().allMatch(step -> step < 0));
    return column.suggests(HeaderCue.NUMBER)
        && column.isWhole()
        && column.min() >= 1
        && column.min() <= ColumnProfile.SMALL_COUNT
        && unlikeIds
        && distinctRows.get();
  }

  private boolean listsClasses() {
    return roles.has(ColumnRole.LEFT)
        ? PairChoice.areClasses(roles.column(ColumnRole.LEFT), roles.column(ColumnRole.RIGHT))
        : roles.has(ColumnRole.VALUE) && roles.column(ColumnRole.VALUE).isClasses();
  }

  /** A table with counts has no need to list the same observation twice in one group. */
  private boolean hasDistinctRows() {
    List<ColumnProfile> keys = new ArrayList<>(roles.columns(ColumnRole.values()));
    keys.addAll(roles.free(column -> column.hasRepeats() && (column.isText() || column.isLabel())));
    return roles.body().stream()
            .map(row -> Lists.transform(keys, key -> row.cell(key.index())))
            .distinct()
            .count()
        == roles.body().size();
  }

  /** Refuses to leave out a column that may count units. */
  void requireNonePossible() {
    if (roles.isOpen(COUNT)) {
      refuseAny(COUNT, roles.free(this::mayCount), "the units of each row");
    }
    if (roles.isOpen(REMOVED)) {
      boolean status = roles.has(ColumnRole.STATUS) || roles.isNamed(ColumnRole.STATUS);
      refuseAny(
          REMOVED,
          roles.free(
              column ->
                  column.suggests(HeaderCue.REMOVED)
                      && column.isNumeric()
                      && column.max() > (status ? 1 : 0)),
          "further units censored at each time (censored times belong among the values, as 12+)");
      List<ColumnProfile> atRisk =
          roles.free(
              column ->
                  column.isWhole()
                      && !column.isIdentifier()
                      && column.suggests(HeaderCue.AT_RISK, HeaderCue.NUMBER));
      if (!status
          && roles.has(COUNT)
          && !roles.isNamed(COUNT)
          && !roles.column(COUNT).suggests(HeaderCue.COUNT)
          && !atRisk.isEmpty()) {
        throw roles.refusal(
            new Advice(
                    atRisk.get(0)
                        + " suggests units that did not fail, which belong in a column 'removed'")
                .give("--removed none", "every unit failed"));
      }
    }
  }

  private boolean mayCount(ColumnProfile column) {
    // Classes need counts, which can be 1, 2, 3 by chance, or be written as "12 (5%)".
    boolean classes = roles.has(ColumnRole.VALUE) && listsClasses();
    if (column.isText()) {
      return (classes || column.suggests(HeaderCue.COUNT))
          && column.filled().stream().anyMatch(cell -> CellText.DIGIT.matches(cell.charAt(0)));
    }
    if (!column.isNumeric() || column.min() < 0 || column.hasOnly("1")) {
      return false;
    }
    if (classes
        || (listsClasses()
            && (column.header().isUnknown()
                || column.suggests(HeaderCue.SHARE, HeaderCue.NUMBER, HeaderCue.VALUE)))) {
      return true;
    }
    return !column.isIdentifier()
        && (column.suggests(HeaderCue.COUNT)
            || (column.suggests(HeaderCue.NUMBER, HeaderCue.FAILURES)
                && column.isWhole()
                && !column.hasOnly("0", "1"))
            || (column.suggests(HeaderCue.WEIGHT) && column.min() < HEAVY)
            || (isBareCounts(column) && !isPickedByHand()));
  }

  private boolean isBareCounts(ColumnProfile column) {
    return column.header().isUnknown()
        && !column.isIdentifier()
        && (column.isLikeCounts()
            || (column.isWhole()
                && column.min() >= 1
                && column.header().mentions("(n|no|num|number|#|count)_of qty quantity freq\\w*")))
        && distinctRows.get();
  }

  /** Whoever has picked the values from among bare numbers has looked at the others. */
  private boolean isPickedByHand() {
    return !roles.has(ColumnRole.STATUS)
        && (roles.isNamed(ColumnRole.VALUE) || roles.isNamed(ColumnRole.LEFT));
  }

  /** Returns a remark on columns that are like counts, and were not refused. */
  Optional<String> remark() {
    List<ColumnProfile> possible =
        roles.isOpen(COUNT) ? roles.free(this::isWholeAndUnexplained) : List.of();
    return possible.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "found whole numbers in "
                + CellText.listed(possible)
                + ", which may be counts (if so, give --count)");
  }

  /** Large counts cannot be told from a covariate, so they are not refused. */
  private boolean isWholeAndUnexplained(ColumnProfile column) {
    return column.header().isUnknown()
        && !column.isIdentifier()
        && column.isWhole()
        && column.min() >= 1
        && column.max() > 2
        && distinctRows.get();
  }

  private void refuseAny(ColumnRole role, List<ColumnProfile> possible, String what) {
    if (!possible.isEmpty()) {
      Advice advice = new Advice(CellText.listed(possible) + " may count " + what);
      possible.stream()
          .limit(ColumnRoles.MOST_ADVISED)
          .forEach(column -> advice.give(roles.flag(role, column), column + " does"));
      throw roles.refusal(advice.give(role.flag() + " none", "not"));
    }
  }
}
