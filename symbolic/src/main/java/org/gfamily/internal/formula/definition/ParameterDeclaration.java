package org.gfamily.internal.formula.definition;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.parser.FormulaParser;

/** Reads {@code mu}, {@code a > 0}, {@code 0 < a}, {@code -1 <= t <= 1} and their mirror images. */
final class ParameterDeclaration {
  private static final String BOUND =
      "([+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|(?i:inf(?:inity)?)))";
  private static final String RELATION = " ?([<>]=?) ?";
  private static final Pattern DECLARATION =
      Pattern.compile("(?:" + BOUND + RELATION + ")?([^<>= ]+)(?:" + RELATION + BOUND + ")?");
  private static final int MAX_LENGTH = 200;

  private ParameterDeclaration() {}

  static Parameter parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException(
          "a parameter may be declared in at most " + MAX_LENGTH + " characters");
    }
    Matcher match =
        DECLARATION.matcher(
            text.replace("≤", "<=")
                .replace("≥", ">=")
                .replace('−', '-')
                .replaceAll("\\h+", " ")
                .strip());
    if (!match.matches()
        || !FormulaParser.isName(match.group(3))
        || (match.group(2) != null
            && match.group(4) != null
            && match.group(2).charAt(0) != match.group(4).charAt(0))) {
      throw new InvalidInputException(
          "cannot read the parameter \""
              + text
              + "\"; write \"mu\", \"a > 0\" or \"-1 <= t <= 1\", with numbers as bounds");
    }
    Parameter parameter =
        new Parameter(
            match.group(3), Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    if (match.group(1) != null) {
      parameter =
          bounded(parameter, match.group(2).startsWith("<"), match.group(1), match.group(2));
    }
    if (match.group(5) != null) {
      parameter =
          bounded(parameter, match.group(4).startsWith(">"), match.group(5), match.group(4));
    }
    return parameter;
  }

  private static Parameter bounded(Parameter open, boolean below, String bound, String relation) {
    double value = Double.parseDouble(bound.replaceAll("(?i)inf(inity)?", "Infinity"));
    boolean included = relation.endsWith("=") && Double.isFinite(value);
    return below
        ? new Parameter(open.name(), value, included, open.upper(), open.upperIncluded())
        : new Parameter(open.name(), open.lower(), open.lowerIncluded(), value, included);
  }
}
