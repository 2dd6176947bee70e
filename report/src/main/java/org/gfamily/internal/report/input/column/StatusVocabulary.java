package org.gfamily.internal.report.input.column;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the codes of a column together: by the header's legend, their words, or their letters. */
final class StatusVocabulary {
  private static final Pattern CODE_FIRST =
      Pattern.compile(
          "\\b(?<code>\\d|\\p{L}(?= ?=))(?: if | for |[ =:-]+)(?<word>\\p{L}+(?: \\p{L}{2,})*)");
  private static final Pattern WORD_FIRST =
      Pattern.compile("(?<word>\\p{L}[\\p{L} ]*?) ?= ?(?<code>\\d)");

  private static final Map<String, StatusWord> LOGICAL =
      Map.of("t", StatusWord.YES, "f", StatusWord.NO);
  private static final Map<String, StatusWord> OF_ENGINEERS =
      Map.of("f", StatusWord.FAILED, "s", StatusWord.CENSORED, "c", StatusWord.CENSORED);

  /** These also name groups, so they need the header of a status. */
  private static final Map<String, StatusWord> OF_CLINICIANS =
      Map.of(
          "d",
          StatusWord.FAILED,
          "e",
          StatusWord.FAILED,
          "a",
          StatusWord.SURVIVING,
          "c",
          StatusWord.CENSORED,
          "+",
          StatusWord.CENSORED);

  private StatusVocabulary() {}

  /** Returns what each code says, but for the blank ones. */
  static Map<String, StatusWord> of(ColumnProfile column, boolean isStatus) {
    Map<String, StatusWord> words = new LinkedHashMap<>();
    column.filledCodes().forEach(code -> words.put(code, StatusWord.of(code)));
    applyLegend(column.header().aside(), words);
    Set<String> unknown = Set.copyOf(Maps.filterValues(words, StatusWord.UNKNOWN::equals).keySet());
    Map<String, StatusWord> letters =
        unknown.contains("t")
            ? LOGICAL
            : OF_ENGINEERS.keySet().containsAll(unknown) || !isStatus
                ? OF_ENGINEERS
                : OF_CLINICIANS;
    if (letters.keySet().containsAll(unknown)) {
      words.putAll(Maps.filterKeys(letters, unknown::contains));
    }
    boolean noFailure =
        column.suggests(HeaderCue.MODE) || column.header().mentions("failure event");
    if (noFailure
        && column.codes().containsKey("none")
        && words.values().stream().noneMatch(word -> word.isLogical() || word.isSurvival())) {
      words.put("none", StatusWord.CENSORED);
    }
    return words;
  }

  /** A legend such as "(1 = censored)" also says what the other of two codes is. */
  private static void applyLegend(String aside, Map<String, StatusWord> words) {
    Map<String, StatusWord> legend = new HashMap<>();
    Matcher entry = (WORD_FIRST.matcher(aside).find() ? WORD_FIRST : CODE_FIRST).matcher(aside);
    while (entry.find()) {
      legend.put(
          CellCodes.of(entry.group("code")), StatusWord.of(CellCodes.of(entry.group("word"))));
    }
    if (legend.size() == 1 && words.size() <= 2) {
      StatusWord told = legend.values().iterator().next();
      words.replaceAll(
          (code, word) ->
              !word.isLogical()
                  ? word
                  : told.isFailure()
                      ? StatusWord.SURVIVING
                      : told.isSurvival() ? StatusWord.FAILED : word);
    }
    words.replaceAll(legend::getOrDefault);
  }
}
