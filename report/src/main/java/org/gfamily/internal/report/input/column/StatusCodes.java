package org.gfamily.internal.report.input.column;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gfamily.internal.report.input.cell.CellText;
import org.jspecify.annotations.Nullable;

/** What each code of a status column means for its row. */
public record StatusCodes(ColumnProfile column, Map<String, StatusCodes.Outcome> outcomes) {
  public enum Outcome {
    FAILED("a failure"),
    CENSORED("censored"),
    LEFT_CENSORED("left-censored"),
    INTERVAL("an interval");

    private final String phrase;

    Outcome(String phrase) {
      this.phrase = phrase;
    }
  }

  /**
   * Returns the codes as the user has named them. Blank cells are missing, unless they are named or
   * no other code can stand for a unit that has not failed.
   */
  static StatusCodes named(ColumnProfile column, List<String> failures) {
    Collection<StatusWord> words = StatusVocabulary.of(column, true).values();
    boolean onlyModes =
        column.isText()
            && (column.suggests(HeaderCue.MODE)
                ? words.stream().noneMatch(word -> word.isSurvival() || word.isLogical())
                : words.stream().allMatch(StatusWord::isFailure));
    boolean blanksCensored = onlyModes || failures.containsAll(column.filledCodes());
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (String code : column.codes().keySet()) {
      if (failures.contains(code)) {
        outcomes.put(code, Outcome.FAILED);
      } else if (blanksCensored || column.filledCodes().contains(code)) {
        outcomes.put(code, Outcome.CENSORED);
      }
    }
    return new StatusCodes(column, outcomes);
  }

  /**
   * Returns the meaning of the codes, if they and the header leave no doubt.
   *
   * @param named whether the user has said that this is the status
   */
  static Optional<StatusCodes> evident(ColumnProfile column, boolean named) {
    boolean isStatus =
        named
            || column.suggests(
                HeaderCue.STATUS,
                HeaderCue.INVERTED,
                HeaderCue.EITHER_WAY,
                HeaderCue.STATE,
                HeaderCue.MODE);
    Map<String, StatusWord> words = StatusVocabulary.of(column, isStatus);
    Outcome yes = meaningOfYes(column, named);
    Outcome no = yes == null ? null : yes == Outcome.FAILED ? Outcome.CENSORED : Outcome.FAILED;
    Outcome other = meaningOfOthers(column, words.values());
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Map.Entry<String, StatusWord> code : words.entrySet()) {
      Outcome outcome =
          switch (code.getValue()) {
            case YES -> yes;
            case NO -> no;
            case FAILED, MODE -> Outcome.FAILED;
            case CENSORED, SURVIVING -> Outcome.CENSORED;
            case SOUND ->
                named
                        || column.suggests(HeaderCue.STATUS, HeaderCue.MODE)
                        || column.header().mentions("state")
                    ? Outcome.CENSORED
                    : null;
            case LEFT_CENSORED -> Outcome.LEFT_CENSORED;
            case INTERVAL -> Outcome.INTERVAL;
            case UNCLEAR -> null;
            case UNKNOWN -> other;
          };
      if (outcome == null) {
        return Optional.empty();
      }
      outcomes.put(code.getKey(), outcome);
    }
    return new StatusCodes(column, outcomes).withBlanks(words.containsValue(StatusWord.NO));
  }

  private static @Nullable Outcome meaningOfYes(ColumnProfile column, boolean named) {
    if (column.header().mentions("left_?cens\\w*")) {
      return Outcome.LEFT_CENSORED;
    }
    if (column.suggests(HeaderCue.INVERTED, HeaderCue.STATUS)) {
      return column.suggests(HeaderCue.INVERTED) ? Outcome.CENSORED : Outcome.FAILED;
    }
    if (!column.suggests(HeaderCue.EITHER_WAY)) {
      return named ? Outcome.FAILED : null;
    }
    // Under "censor", 1 is a failure to some and the opposite to others; "yes" is not.
    boolean plain =
        column.header().words().equals("censored")
            ? !column.isNumeric()
            : column.header().words().matches("cens(or|oring)?")
                && column.hasOnly("yes", "no", "y", "n");
    return plain ? Outcome.CENSORED : null;
  }

  /** Returns what a code means that is no known word. */
  private static @Nullable Outcome meaningOfOthers(
      ColumnProfile column, Collection<StatusWord> words) {
    if (column.isNumeric()) {
      // CDISC numbers the reasons for censoring from 1.
      return column.header().mentions("cnsr") && words.contains(StatusWord.NO) && column.min() == 0
          ? Outcome.CENSORED
          : null;
    }
    // Beside a plain "failed", a third word is unlikely to be a failure too.
    boolean modes =
        words.contains(StatusWord.CENSORED)
            || (column.suggests(HeaderCue.MODE) && words.stream().anyMatch(StatusWord::isSurvival));
    return modes
            && !words.contains(StatusWord.FAILED)
            && words.stream().noneMatch(StatusWord::isLogical)
        ? Outcome.FAILED
        : null;
  }

  /** Blanks are missing beside two outcomes, failures beside censoring, and else in doubt. */
  private Optional<StatusCodes> withBlanks(boolean hasNo) {
    Set<String> blanks = Sets.difference(column.codes().keySet(), outcomes.keySet());
    boolean censoring = Set.copyOf(outcomes.values()).equals(Set.of(Outcome.CENSORED));
    if (isVaried()) {
      return Optional.of(this);
    }
    if (blanks.isEmpty()) {
      return outcomes.isEmpty() || (censoring && outcomes.size() > 1)
          ? Optional.empty()
          : Optional.of(this);
    }
    Map<String, Outcome> all = new LinkedHashMap<>(outcomes);
    blanks.forEach(blank -> all.put(blank, Outcome.FAILED));
    return censoring && !hasNo ? Optional.of(new StatusCodes(column, all)) : Optional.empty();
  }

  boolean isVaried() {
    return Set.copyOf(outcomes.values()).size() > 1;
  }

  /** Returns what a cell means; null if it is missing. */
  public @Nullable Outcome outcome(String cell) {
    return outcomes.get(column.codeOf(cell));
  }

  /** Returns whether there is nothing to say: 1 is a failure, and 0 is censored. */
  boolean isPlain() {
    return Map.of("1", Outcome.FAILED, "0", Outcome.CENSORED)
        .entrySet()
        .containsAll(outcomes.entrySet());
  }

  /** Returns the meanings, as in "'F' for a failure and 'S' for censored". */
  @Override
  public String toString() {
    Map<Outcome, List<String>> codes = new EnumMap<>(Outcome.class);
    outcomes.forEach(
        (code, outcome) ->
            codes.computeIfAbsent(outcome, first -> new ArrayList<>()).add(column.spelling(code)));
    return codes.entrySet().stream()
        .map(group -> CellText.listed(group.getValue()) + " for " + group.getKey().phrase)
        .collect(Collectors.joining(" and "));
  }
}
