package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.cell.Words.oneOf;

import java.util.EnumSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.internal.report.input.cell.Words;

/** What a code in a status column says by itself. */
public enum StatusWord {
  /** Means what the header says. */
  YES("1 true yes y ja oui si sim wahr vrai verdadero"),
  NO("0 false no n nein non nao falsch faux falso"),
  LEFT_CENSORED("left_?cens\\w*"),
  INTERVAL("interval"),
  /** Says outright that the time is censored, so that any other code is some failure. */
  CENSORED("[cz]ens(?!us)\\w* right_?cens\\w* susp suspen[ds]\\w* run_?out 删失 打切.*"),
  /** Says that the unit had not failed. */
  SURVIVING(
      """
      alive living live survived surviving survivor running working operating operational functioning
      functional in_service in_use intact ongoing lost ltfu withdrawn withdrew dropout dropped_out
      unfailed unbroken lebt lebend intakt lauft in_betrieb viv[oa] vivante? 存活 生存
      """),
  /** Means surviving in a status column, but is as much at home in any other. */
  SOUND("ok okay good pass passed success active current"),
  /** Names a failure, and no particular kind. */
  FAILED(
      """
      fail(ed|ure|s)? dead death died deceased expired event observed exact uncensored
      ausgefallen ausfall tot verstorben gestorben mort decede muert[oa] fallecid[oa] morto obito
      fall[oa] falha 死亡 故障 失效
      """),
  /** Names a kind of failure. */
  MODE(
      "broken? fractured? ruptured? defective defekt panne relapsed? recurr(ed|ence) progress(ed|ion) churned"),
  /** May be a failure or not, whatever the other codes are. */
  UNCLEAR(
      """
      unknown unk pending excluded invalid competing transplant\\w* completed discontinued end_of
      removed replaced retired scrapped sold preventive pm maintenance left right
      """),
  UNKNOWN("");

  private static final Pattern NEGATION =
      Pattern.compile(Words.containing("no not non never without nicht kein"));

  private final Pattern pattern;

  StatusWord(String words) {
    pattern = Pattern.compile("(?<![^_])" + oneOf(words) + "(?![^_])");
  }

  /** Goes by the first word that it knows, as in "alive with relapse" or "2: not failed". */
  public static StatusWord of(String code) {
    String words = Words.of(code);
    StatusWord first = UNKNOWN;
    int start = words.length();
    for (StatusWord word : EnumSet.range(LEFT_CENSORED, UNCLEAR)) {
      Matcher found = word.pattern.matcher(words);
      if (found.find() && found.start() < start) {
        first = word;
        start = found.start();
      }
    }
    if (first == UNKNOWN) {
      // A code such as 0:DiseaseFree has its meaning in the digit.
      String flag =
          code.matches("[01][:=].+")
              ? code.substring(0, 1)
              : code.matches("\\p{L}+") ? words : code;
      return YES.pattern.matcher(flag).matches()
          ? YES
          : NO.pattern.matcher(flag).matches() ? NO : UNKNOWN;
    }
    if (NEGATION.matcher(words.substring(0, start)).matches() || words.endsWith("_free")) {
      return first.isFailure() ? CENSORED : first.isSurvival() ? MODE : UNCLEAR;
    }
    boolean qualified = first == FAILED && words.matches(".*\\p{L}_.*");
    return qualified ? MODE : first;
  }

  boolean isFailure() {
    return this == FAILED || this == MODE;
  }

  public boolean isSurvival() {
    return this == CENSORED || this == SURVIVING || this == SOUND;
  }

  /** Returns whether the word suggests a status under any header. */
  boolean isTelling() {
    return isFailure() || (isSurvival() && this != SOUND);
  }

  boolean isLogical() {
    return this == YES || this == NO;
  }
}
