package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.RangeText;

/**
 * Text freed of what surrounds its data: comments, code fences, {@code c(…)}, R's {@code [1]} and a
 * final full stop. Every line keeps its number.
 *
 * @param text the lines, each ended by a line feed but the last
 * @param bracketed whether the numbers stood in brackets, as in a program
 * @param sentence whether they ended in a full stop
 * @param indexed whether R printed them, with its {@code [1]}
 */
record PastedText(String text, boolean bracketed, boolean sentence, boolean indexed) {
  /** {@code #N/A} is a cell, and {@code #,time} a header. */
  private static final Pattern COMMENT =
      Pattern.compile("\"?#(?![,;\t]|N/A|[A-Z/0]+[!?]).*|(//|%|```).*|\\|[-:| ]*-[-:| ]*");

  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=[\\d+,)])\\s+#\\s[^\"]*$");
  private static final Pattern R_INDEX =
      Pattern.compile("^[ \t]*+\\[\\d+][ \t]+(?=[-\\d.<(\\[\"]|NA)", Pattern.MULTILINE);
  private static final Pattern OPENING =
      Pattern.compile(
          "^[ \t>]*+(?:[\\w.]++ *+(?:<-|=) *+)?(?:c ?\\(|(?:\\w+\\.)?array\\(\\[|[\\[{(])(?=\\s*+(?:[-+.\\d]|NA))",
          Pattern.MULTILINE);
  private static final Pattern VALUE_LINE = Pattern.compile("^ *[\\d<>]\\S*$", Pattern.MULTILINE);
  private static final Pattern R_INTEGER = Pattern.compile("(?<=\\d)L\\b");
  private static final CharMatcher CLOSING = CharMatcher.anyOf(")]}");

  /** Words that lead into the numbers on their line, as in "The data are: 1.1, 1.4, 1.3". */
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "^\\p{L}[^\n\"\t]{0,300}[:=] *(?=(?:[-\\d.]++\\+?[,; ]++){2}[-\\d.+,; ]++$)",
          Pattern.MULTILINE);

  /** How far into a file its data may open. */
  private static final int PREAMBLE = 10_000;

  static PastedText of(String original, int skip) {
    StringBuilder text = new StringBuilder(original.length() + 1);
    int[] number = {0};
    CellText.plain(original)
        .lines()
        .forEach(line -> text.append(++number[0] <= skip ? "" : content(line)).append('\n'));
    trimEnd(text, CharMatcher.whitespace().or(CharMatcher.is('\u001a')));
    boolean sentence = dropFullStop(text);
    boolean indexed = start(R_INDEX, original).find();
    if (!indexed && unbracket(text)) {
      return new PastedText(R_INTEGER.matcher(text).replaceAll(""), true, sentence, false);
    }
    Matcher leadIn = start(LEAD_IN, text);
    if (leadIn.find()) {
      text.delete(leadIn.start(), leadIn.end());
    }
    return new PastedText(RangeText.withPairsJoined(text.toString()), false, sentence, indexed);
  }

  private static String content(String line) {
    String stripped = line.strip();
    if (stripped.isEmpty()
        || stripped.equals(">")
        || ("\"#/%`|".indexOf(stripped.charAt(0)) >= 0 && COMMENT.matcher(stripped).matches())) {
      return "";
    }
    String content = stripped.charAt(0) == '[' ? R_INDEX.matcher(line).replaceFirst("") : line;
    return content.indexOf('#') < 0 ? content : TRAILING_COMMENT.matcher(content).replaceFirst("");
  }

  private static boolean dropFullStop(StringBuilder text) {
    int last = text.length() - 1;
    if (last > 0
        && text.charAt(last) == '.'
        && CellText.DIGIT.or(CLOSING).or(CharMatcher.is('+')).matches(text.charAt(last - 1))) {
      text.setLength(last);
      return true;
    }
    return false;
  }

  private static boolean unbracket(StringBuilder text) {
    int last = text.length() - (text.indexOf(";", text.length() - 1) < 0 ? 1 : 2);
    Matcher opening = start(OPENING, text);
    if (last < 0
        || !CLOSING.matches(text.charAt(last))
        || !opening.find()
        || opensAnInterval(text, opening.end() - 1)) {
      return false;
    }
    text.delete(opening.start(), opening.end());
    trimEnd(text, CLOSING.or(CharMatcher.is(';')));
    return true;
  }

  /** A pair in brackets is an interval if other values stand beside it, and else a list of two. */
  private static boolean opensAnInterval(StringBuilder text, int bracket) {
    Matcher pair =
        RangeText.PAIR.matcher(text).useTransparentBounds(true).region(bracket, text.length());
    return pair.lookingAt()
        && (CellText.DIGIT.indexIn(text, pair.end()) >= 0
            || VALUE_LINE.matcher(text).region(0, bracket).find());
  }

  private static Matcher start(Pattern pattern, CharSequence text) {
    return pattern.matcher(text).region(0, Math.min(text.length(), PREAMBLE));
  }

  private static void trimEnd(StringBuilder text, CharMatcher unwanted) {
    while (!text.isEmpty() && unwanted.matches(text.charAt(text.length() - 1))) {
      text.setLength(text.length() - 1);
    }
  }
}
