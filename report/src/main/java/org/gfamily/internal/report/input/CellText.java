package org.gfamily.internal.report.input;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Set;

/** Tells what kind of thing a cell holds, in any notation. */
final class CellText {
  static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "missing", ".", "-", "--",
          "?", "\u2014");
  private static final Set<String> INFINITE = Set.of("inf", "infinity", "\u221e");
  private static final CharMatcher SIGN = CharMatcher.anyOf("+-");

  private CellText() {}

  static boolean isMissing(String cell) {
    return !endsInDigit(cell) && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isInfinite(String cell) {
    return !endsInDigit(cell)
        && INFINITE.contains(SIGN.trimLeadingFrom(cell).toLowerCase(Locale.ROOT));
  }

  /** Returns whether the cell is a number, censored or not, with either decimal mark. */
  static boolean isNumber(String cell) {
    String number = withoutCensoring(cell);
    return DecimalMark.POINT.writes(number) || DecimalMark.COMMA.writes(number);
  }

  /** Returns whether the cell is neither a number nor stands in for one. */
  static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell) && !isInfinite(cell);
  }

  static boolean isRightCensored(String cell) {
    return cell.endsWith("+") || cell.startsWith(">");
  }

  static boolean isLeftCensored(String cell) {
    return cell.startsWith("<") && !cell.endsWith("+");
  }

  /** Returns the number in {@code 12+}, {@code >12} or {@code <12}. */
  static String withoutCensoring(String cell) {
    if (cell.endsWith("+")) {
      return cell.substring(0, cell.length() - 1).strip();
    }
    return cell.startsWith(">") || cell.startsWith("<") ? cell.substring(1).strip() : cell;
  }

  /** Returns text from a file as a message shows it: short, and harmless to a terminal. */
  static String quoted(String text) {
    return "'"
        + CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(text, 50, "..."), ' ')
        + "'";
  }

  /** Returns the text with typographic spaces, dashes and full-width forms made plain. */
  static String plain(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return text;
    }
    // Unicode's own normalization would also turn 10² into 102.
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '\uff01' && c <= '\uff5e') {
        plain.append((char) (c - '\uff01' + '!'));
      } else if (c == '\u2212' || c == '\u2013') {
        plain.append('-');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static boolean endsInDigit(String cell) {
    return !cell.isEmpty() && DIGIT.matches(cell.charAt(cell.length() - 1));
  }
}
