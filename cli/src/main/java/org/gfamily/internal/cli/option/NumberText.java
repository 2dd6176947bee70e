package org.gfamily.internal.cli.option;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;

/** Reads the numbers of arguments, the same in every locale. */
public final class NumberText {
  private static final String DECIMAL = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d{1,4})?";
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?" + DECIMAL + ")(?:/(" + DECIMAL + "))?");
  private static final Pattern INFINITY = Pattern.compile("[-+]?inf(?:inity)?");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.]+(?:e.*)?");

  private NumberText() {}

  /** Reads a decimal ({@code -1.5e-3}), a fraction ({@code 1/3}) or {@code inf}. */
  public static double parse(String typed) {
    String text = normalize(typed);
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new InvalidInputException("'" + typed + "' is not a number");
    }
    double value = Double.parseDouble(number.group(1));
    if (number.group(2) != null) {
      value /= Double.parseDouble(number.group(2));
    }
    if (!Double.isFinite(value) || (value == 0 && !ZERO.matcher(number.group(1)).matches())) {
      throw new InvalidInputException("'" + typed + "' is outside the range of a double");
    }
    return value;
  }

  /** Reads a whole number, which may be written as {@code 1e6}. */
  public static int parseWhole(String typed) {
    return whole(parse(typed), typed);
  }

  static int whole(double value, String typed) {
    if (value != (int) value) {
      throw new InvalidInputException(
          "'" + typed + (value == Math.rint(value) ? "' is too large" : "' is not a whole number"));
    }
    return (int) value;
  }

  /** Numbers pasted from a paper carry a typographic minus sign. */
  static String normalize(String typed) {
    return typed.strip().replace('−', '-').toLowerCase(Locale.ROOT);
  }
}
