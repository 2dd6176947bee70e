package org.gfamily.internal.report.input.cell;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells what kind of thing a cell holds, in any notation. */
public final class CellText {
  public static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private static final Set<String> BLANK = Set.of("", "-", "--", "none");
  private static final Set<String> UNKNOWN =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "missing", ".", "?", "*",
          "na?", "na+", "na-");
  private static final Set<String> INFINITE = Set.of("inf", "infinity", "\u221e");
  private static final CharMatcher SIGN = CharMatcher.anyOf("+-");

  private static final CharMatcher GAP = CharMatcher.anyOf(" \t;");
  private static final Splitter WORDS =
      Splitter.on(GAP).trimResults(CharMatcher.is(',')).omitEmptyStrings();
  private static final int MOST_LISTED = 12;

  private CellText() {}

  public static boolean isMissing(String cell) {
    return !endsInDigit(cell) && (isBlank(cell) || UNKNOWN.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Returns whether the cell says "nothing", which in a status need not mean "unknown". */
  public static boolean isBlank(String cell) {
    return BLANK.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isInfinite(String cell) {
    return !endsInDigit(cell)
        && INFINITE.contains(SIGN.trimLeadingFrom(cell).toLowerCase(Locale.ROOT));
  }

  /** Returns whether the cell is a number, censored or not, with either decimal mark. */
  public static boolean isNumber(String cell) {
    String number = withoutCensoring(cell);
    return DecimalMark.POINT.writes(number) || DecimalMark.COMMA.writes(number);
  }

  /** Returns whether the cell is neither a number nor stands in for one. */
  public static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell) && !isInfinite(cell);
  }

  public static boolean isRightCensored(String cell) {
    return cell.endsWith("+") || cell.startsWith(">") || cell.startsWith("≥");
  }

  public static boolean isLeftCensored(String cell) {
    return !isRightCensored(cell)
        && (cell.endsWith("-") || cell.startsWith("<") || cell.startsWith("≤"));
  }

  /** Returns the number in {@code 12+}, {@code 12-}, {@code 12?}, {@code >12} or {@code <=12}. */
  public static String withoutCensoring(String cell) {
    if (cell.length() < 2) {
      return cell;
    }
    if ("+-?".indexOf(cell.charAt(cell.length() - 1)) >= 0) {
      return cell.substring(0, cell.length() - 1).strip();
    }
    return "<>≤≥".indexOf(cell.charAt(0)) < 0
        ? cell
        : cell.substring(cell.charAt(1) == '=' ? 2 : 1).strip();
  }

  /** Returns text from a file as a message shows it: short, and harmless to a terminal. */
  public static String quoted(String text) {
    return "'"
        + CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(text, 50, "..."), ' ')
        + "'";
  }

  /** Returns the first few of some things, as a message lists them. */
  public static String listed(List<?> some) {
    return some.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (some.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Returns the text with typographic spaces, dashes and full-width forms made plain. */
  public static String plain(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return text;
    }
    // Unicode's own normalization would also turn 10² into 102.
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '\uff01' && c <= '\uff5e') {
        plain.append((char) (c - '\uff01' + '!'));
      } else if (c == '\u301c') {
        plain.append('~');
      } else if (c == '\u2212' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Splits cells further, as pasted lists mix their separators; "1 234" stays in one piece. */
  public static List<String> split(List<String> cells) {
    List<String> words = new ArrayList<>(cells.size());
    for (String cell : cells) {
      if (!cell.endsWith(",") && (GAP.matchesNoneOf(cell) || RangeText.isValue(cell))) {
        words.add(cell);
      } else {
        WORDS.split(cell).forEach(words::add);
      }
    }
    return words;
  }

  private static boolean endsInDigit(String cell) {
    return !cell.isEmpty() && DIGIT.matches(cell.charAt(cell.length() - 1));
  }
}
