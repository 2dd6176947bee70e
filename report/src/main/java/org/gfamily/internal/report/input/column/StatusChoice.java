package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.grid.ColumnRole.STATUS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.Row;

/** Finds the column that tells failures from censored times, and what its codes mean. */
final class StatusChoice {
  private final ColumnRoles roles;
  private final List<String> failures;
  private final Map<ColumnProfile, StatusClaim> claims = new HashMap<>();

  StatusChoice(ColumnRoles roles) {
    this.roles = roles;
    List<String> named = roles.choices().failure();
    failures = named == null ? List.of() : named.stream().map(CellCodes::of).toList();
  }

  /** Gives the role to the column with the strongest claim, if that is strong enough. */
  void assign() {
    List<ColumnProfile> withFailure =
        roles.free(
            column ->
                hasNamedFailure(column) && (column.isText() || claim(column) != StatusClaim.NONE));
    List<ColumnProfile> claimants =
        withFailure.isEmpty()
            ? roles.free(column -> claim(column).compareTo(StatusClaim.POSSIBLE) > 0)
            : withFailure;
    claimants.stream()
        .max(Comparator.comparing(this::claim))
        .ifPresent(best -> roles.offer(STATUS, rivals(best, claimants)));
    if (!failures.isEmpty() && !roles.has(STATUS)) {
      throw roles.error("--failure needs a status column; name it with --status");
    }
  }

  /** Returns the columns between which the user must choose; just one if they agree. */
  private List<ColumnProfile> rivals(ColumnProfile best, List<ColumnProfile> claimants) {
    List<ColumnProfile> rivals =
        claimants.stream()
            .filter(column -> claim(column) == claim(best) || areOpposite(best, column))
            .toList();
    return rivals.stream()
        .limit(ColumnRoles.MOST_ADVISED)
        .filter(column -> rivals.stream().allMatch(other -> speaksFor(column, other)))
        .findFirst()
        .map(List::of)
        .orElse(rivals);
  }

  private boolean hasNamedFailure(ColumnProfile column) {
    return failures.stream().anyMatch(column.codes()::containsKey);
  }

  private StatusClaim claim(ColumnProfile column) {
    return claims.computeIfAbsent(column, StatusClaim::of);
  }

  /** Returns whether two columns can both be read, and disagree in every row. */
  private static boolean areOpposite(ColumnProfile column, ColumnProfile other) {
    Optional<StatusCodes> first = StatusCodes.evident(column, false);
    Optional<StatusCodes> second = StatusCodes.evident(other, false);
    return first.isPresent()
        && second.isPresent()
        && IntStream.range(0, column.cells().size())
            .noneMatch(
                row ->
                    first.get().outcome(column.cells().get(row))
                        == second.get().outcome(other.cells().get(row)));
  }

  /** Returns whether a column can be read, and another says nothing against it. */
  private static boolean speaksFor(ColumnProfile column, ColumnProfile other) {
    Optional<StatusCodes> codes = StatusCodes.evident(column, false).filter(StatusCodes::isVaried);
    if (codes.isEmpty()) {
      return false;
    }
    Map<String, StatusCodes.Outcome> implied =
        new HashMap<>(
            StatusCodes.evident(other, false).map(StatusCodes::outcomes).orElse(Map.of()));
    for (int row = 0; row < column.cells().size(); row++) {
      StatusCodes.Outcome outcome = codes.get().outcome(column.cells().get(row));
      if (outcome != null
          && implied.computeIfAbsent(CellCodes.of(other.cells().get(row)), code -> outcome)
              != outcome) {
        return false;
      }
    }
    return true;
  }

  /** Returns the meaning of the status column's codes; refuses those that are in doubt. */
  Optional<StatusCodes> codes() {
    if (!roles.has(STATUS)) {
      return Optional.empty();
    }
    ColumnProfile column = roles.column(STATUS);
    if (!failures.isEmpty() && !column.codes().isEmpty()) {
      if (!hasNamedFailure(column)) {
        throw roles.error(
            "--failure: no status in " + column + " is " + String.join(" or ", failures));
      }
      return Optional.of(StatusCodes.named(column, failures));
    }
    Optional<StatusCodes> codes = StatusCodes.evident(column, roles.isNamed(STATUS));
    if (codes.isPresent()) {
      return codes;
    }
    Advice advice =
        new Advice(
            column.codes().isEmpty()
                ? column + " is empty, or has too many codes for a status"
                : "the status "
                    + column
                    + " holds "
                    + spellings(column)
                    + ", whose meaning is in doubt");
    adviseFailures(advice, column, "");
    Row row =
        roles.body().stream()
            .filter(
                some ->
                    StatusWord.of(CellCodes.of(some.cell(column.index()))) == StatusWord.UNKNOWN)
            .findFirst()
            .orElse(roles.body().get(0));
    throw roles.error(
        row.line(), (roles.isNamed(STATUS) ? advice : withOtherwise(advice, column)).toString());
  }

  /** Refuses to go on without a status while some column may be one. */
  void requireNonePossible() {
    if (!roles.isOpen(STATUS)) {
      return;
    }
    // Whoever has picked the values from among bare numbers has looked at the others.
    List<ColumnProfile> possible =
        roles.free(
            column ->
                claim(column) == StatusClaim.POSSIBLE
                    && (!column.isDates() || roles.has(ColumnRole.VALUE))
                    && !(roles.isNamed(ColumnRole.VALUE)
                        && column.isNumeric()
                        && column.header().cues().isEmpty()));
    if (!possible.isEmpty()) {
      ColumnProfile column = possible.get(0);
      Advice advice = new Advice(column + " holds " + spellings(column) + " and may be a status");
      adviseFailures(advice, column, roles.flag(STATUS, column) + " ");
      throw roles.refusal(withOtherwise(advice, column));
    }
  }

  private static String spellings(ColumnProfile column) {
    return CellText.listed(column.codes().keySet().stream().map(column::spelling).toList());
  }

  private static void adviseFailures(Advice advice, ColumnProfile column, String naming) {
    Map<String, StatusWord> words = StatusVocabulary.of(column, true);
    List<String> codes = new ArrayList<>(column.filledCodes());
    codes.removeIf(code -> words.getOrDefault(code, StatusWord.UNKNOWN).isSurvival());
    // As a rule the higher code is the failure, but under "censored" the lower.
    if (!column.suggests(HeaderCue.EITHER_WAY, HeaderCue.INVERTED)) {
      Collections.reverse(codes);
    }
    codes.sort(
        Comparator.comparing(code -> !words.getOrDefault(code, StatusWord.UNKNOWN).isFailure()));
    String flag = naming + "--failure ";
    List<String> events =
        codes.stream().filter(code -> words.get(code) != StatusWord.NO).sorted().toList();
    if (events.size() > 1
        && events.size() < column.codes().size()
        && events.size() <= StatusClaim.FEW_CODES) {
      advice.give(flag + String.join(",", events), "each of these is a failure");
    }
    if (column.codes().size() == 2 && column.filledCodes().size() == 1) {
      codes.add(column.codes().containsKey("none") ? "none" : CellCodes.EMPTY);
    }
    codes.stream()
        .limit(ColumnRoles.MOST_ADVISED)
        .forEach(
            code -> advice.give(flag + code, "only " + column.spelling(code) + " is a failure"));
  }

  /** Adds what a column may be if it is no status. */
  private Advice withOtherwise(Advice advice, ColumnProfile column) {
    if (column.isWhole() && column.min() >= 0) {
      if (column.suggests(HeaderCue.REMOVED)) {
        advice.give(
            roles.flag(ColumnRole.REMOVED, column),
            "it counts further units censored at each time");
      } else if (roles.isOpen(ColumnRole.COUNT)
          && !column.suggests(HeaderCue.STATE, HeaderCue.MODE)
          && (column.max() > 1 || column.suggests(HeaderCue.FAILURES))) {
        advice.give(roles.flag(ColumnRole.COUNT, column), "it counts the failures");
      }
    }
    roles
        .free(
            other -> !other.equals(column) && !other.isDates() && claim(other) != StatusClaim.NONE)
        .stream()
        .limit(ColumnRoles.MOST_ADVISED)
        .forEach(other -> advice.give(roles.flag(STATUS, other), other + " is the status"));
    return advice.give("--status none", "there is no status");
  }
}
