package org.gfamily.internal.report.input.cell;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The mark between the whole and the fractional part of a number. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char character;
  private final char grouping;
  private final Pattern grouped;

  DecimalMark(char character, char grouping) {
    this.character = character;
    this.grouping = grouping;
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + grouping
                + " '])\\d{3}(?:\\1\\d{3}){0,5}(?:["
                + character
                + "]\\d+)?");
  }

  public char character() {
    return character;
  }

  /** Returns the other mark, which groups thousands where this one is the decimal mark. */
  public char grouping() {
    return grouping;
  }

  /** Returns whether the text is a number without groups of thousands. */
  public boolean writesPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == character) {
      start = end + 1;
      end = afterDigits(text, start);
      digits += end - start;
    }
    if (digits > 0 && end < text.length() && (text.charAt(end) | 0x20) == 'e') {
      start = afterSign(text, end + 1);
      end = afterDigits(text, start);
      digits = end - start;
    }
    return digits > 0 && end == text.length();
  }

  /** Returns whether the text is a number with groups of thousands. */
  public boolean writesGrouped(String text) {
    return grouped.matcher(text).matches();
  }

  public boolean writes(String text) {
    return writesPlain(text) || writesGrouped(text);
  }

  /** Returns the number with this mark, or failing that with the other; NaN if it is none. */
  public double guess(String text) {
    if (CellText.isInfinite(text)) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    DecimalMark mark = writes(text) ? this : this == POINT ? COMMA : POINT;
    return mark.writes(text) ? mark.value(text) : Double.NaN;
  }

  /** Returns the number that this mark writes so. */
  public double value(String text) {
    String digits = writesPlain(text) ? text : CharMatcher.anyOf(grouping + " '").removeFrom(text);
    return Double.parseDouble(digits.replace(character, '.'));
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Finds a mark by its name in any letter case, or by the character itself. */
  public static Optional<DecimalMark> named(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> Optional.of(POINT);
      case "comma", "," -> Optional.of(COMMA);
      default -> Optional.empty();
    };
  }
}
