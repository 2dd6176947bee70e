package org.gfamily.internal.report.input.column;

import com.google.common.base.Ascii;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.internal.report.input.cell.Words;

/**
 * The name of a column, and what it suggests.
 *
 * @param name as written; empty if there is none
 * @param words the name without what follows in brackets, as {@link Words}
 * @param aside what follows in brackets: a unit, or a legend such as "1 = dead"
 */
public record ColumnHeader(String name, String words, String aside, Set<HeaderCue> cues) {
  private static final int LONGEST = 200;
  private static final Pattern ASIDE = Pattern.compile("(?<=.)(?:[(\\[]|\\b\\w+ ?=)");
  private static final Pattern TIME_UNIT =
      Pattern.compile("(in_)?" + Words.oneOf(HeaderWords.UNITS));
  private static final Set<String> OTHER_UNITS = Set.of("kg", "g", "lb", "lbs", "hz", "%");

  /** The cues that count only for dates, for codes, or in pairs. */
  private static final Set<HeaderCue> NOT_OF_NUMBERS =
      Set.of(
          HeaderCue.OPENING,
          HeaderCue.CLOSING,
          HeaderCue.LAST_SEEN,
          HeaderCue.EITHER_WAY,
          HeaderCue.LEFT,
          HeaderCue.RIGHT);

  public static ColumnHeader of(String name) {
    String text = Ascii.truncate(name, LONGEST, "");
    Matcher opening = ASIDE.matcher(text);
    int end = opening.find() ? opening.start() : text.length();
    String words = Words.of(text.substring(0, end));
    String aside = text.substring(end);
    Set<HeaderCue> cues = EnumSet.allOf(HeaderCue.class);
    cues.removeIf(cue -> !cue.isIn(words));
    StatusWord word = StatusWord.of(words);
    if (word.isSurvival()) {
      cues.add(HeaderCue.EITHER_WAY);
    }
    if (word.isTelling()) {
      cues.remove(HeaderCue.GROUP); // As in "treatment failure" or "event type".
    }
    if (name.equals("X")) {
      cues = EnumSet.of(HeaderCue.ROW); // R's name for its row names, once it has read them back.
    } else if (OTHER_UNITS.contains(Words.of(aside))) {
      cues = EnumSet.of(aside.contains("%") ? HeaderCue.SHARE : HeaderCue.MEASURE);
    } else if (cues.contains(HeaderCue.LIFETIME)) {
      cues.remove(HeaderCue.MEASURE);
    } else if (cues.contains(HeaderCue.MEASURE)) {
      cues.remove(HeaderCue.TIME);
    } else if (isTimeUnit(aside)) {
      cues.add(HeaderCue.TIME);
    }
    return new ColumnHeader(name, words, aside, cues);
  }

  static boolean isTimeUnit(String text) {
    return TIME_UNIT.matcher(Words.of(text)).matches();
  }

  /** Returns whether the header leaves open what numbers under it are. */
  boolean isUnknown() {
    return NOT_OF_NUMBERS.containsAll(cues);
  }

  /** Returns whether one of the header's words matches a pattern. */
  boolean mentions(String patterns) {
    return words.matches(Words.containing(patterns));
  }
}
