package org.gfamily.internal.formula.parser;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.text.Spelling;

/**
 * Reads a formula from untrusted text. The result is data: it holds only arithmetic and the {@link
 * Functions}. Errors give the position in the text, counted from 1.
 */
public final class FormulaParser {
  /** The most characters in one formula. */
  public static final int MAX_LENGTH = 20_000;

  /** The most levels of brackets, signs and exponents within each other. */
  public static final int MAX_NESTING = 100;

  /** The most operations on one path through a formula; a chain a + b + c counts each sign. */
  public static final int MAX_DEPTH = 500;

  private static final int MAX_DIGITS = 200;
  private static final int MAX_EXPONENT = 1000;
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  // Layer names may hold hyphens, so my-layer.a is one name if it is known, else a difference.
  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,80}\\." + NAME.pattern());

  private final String text;
  private final Set<String> names;
  private final boolean sumsAllowed;
  private int position;
  private int nesting;

  private FormulaParser(String text, Set<String> names, boolean sumsAllowed) {
    // Formulas pasted from a paper carry typographic signs and spaces.
    this.text =
        text.replace('−', '-')
            .replace('–', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('\u00a0', ' ');
    this.names = names;
    this.sumsAllowed = sumsAllowed;
  }

  /** Parses a formula whose variables are among {@code names}. */
  public static Expr parse(String text, Set<String> names) {
    return new FormulaParser(text, names, false).formula();
  }

  /** Parses a formula that may also use {@code sum(...)}. */
  public static Expr parseWithSums(String text, Set<String> names) {
    return new FormulaParser(text, names, true).formula();
  }

  /** Returns whether the text can name a variable. */
  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  private Expr formula() {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException(
          "the formula has " + text.length() + " characters; the limit is " + MAX_LENGTH);
    }
    Expr result = sum();
    if (position < text.length()) {
      throw error(
          text.charAt(position) == ')'
              ? "')' closes nothing"
              : "expected an operator such as '*' before " + found(),
          position);
    }
    return result;
  }

  private Expr sum() {
    Expr result = product();
    while (true) {
      if (accept("+")) {
        result = node(Op.ADD, result, product());
      } else if (accept("-")) {
        result = node(Op.SUBTRACT, result, product());
      } else {
        return result;
      }
    }
  }

  private Expr product() {
    Expr result = signed();
    while (true) {
      if (accept("*")) {
        result = node(Op.MULTIPLY, result, signed());
      } else if (accept("/")) {
        result = node(Op.DIVIDE, result, signed());
      } else {
        return result;
      }
    }
  }

  private Expr signed() {
    if (++nesting > MAX_NESTING) {
      throw error("the formula is nested deeper than the limit of " + MAX_NESTING, position);
    }
    Expr result;
    if (accept("-")) {
      result = node(Op.NEGATE, signed());
    } else if (accept("+")) {
      result = signed();
    } else {
      Expr base = operand();
      result = accept("^") || accept("**") ? node(Op.POWER, base, signed()) : base;
    }
    nesting--;
    return result;
  }

  private Expr operand() {
    if (accept("(")) {
      int opening = position - 1;
      Expr inner = sum();
      close(opening);
      return inner;
    }
    int start = position;
    Matcher number = matcher(NUMBER);
    if (number.lookingAt()) {
      position = number.end();
      return number(number, start);
    }
    Matcher qualified = matcher(QUALIFIED_NAME);
    if (qualified.lookingAt() && names.contains(qualified.group())) {
      position = qualified.end();
      return Expr.variable(qualified.group());
    }
    Matcher name = matcher(NAME);
    if (!name.lookingAt()) {
      throw error("expected a number, a name or '(' but found " + found(), start);
    }
    position = name.end();
    if (text.startsWith(".", position) && qualified.lookingAt()) {
      return variable(qualified.group(), start);
    }
    return accept("(") ? call(name.group(), start) : variable(name.group(), start);
  }

  private Expr number(Matcher match, int start) {
    String exponent = match.group(2);
    if (match.group().length() > MAX_DIGITS
        || (exponent != null && Math.abs(Double.parseDouble(exponent)) > MAX_EXPONENT)) {
      throw error(
          "a number may have " + MAX_DIGITS + " digits and an exponent up to " + MAX_EXPONENT,
          start);
    }
    return Expr.number(new BigDecimal(match.group()));
  }

  private Expr variable(String name, int start) {
    if (names.contains(name)) {
      return Expr.variable(name);
    }
    if (name.equals("pi") || name.equals("π")) {
      return Expr.PI;
    }
    String hint =
        name.equals("e") ? "; write exp(1) for Euler's number" : Spelling.suggestion(name, names);
    throw new InvalidInputException(
        "unknown name '" + shortened(name) + "' at position " + (start + 1) + hint);
  }

  private Expr call(String name, int start) {
    int opening = position - 1;
    Operation op =
        sumsAllowed && name.equals(Op.SUM.symbol()) ? Op.SUM : Functions.byName().get(name);
    if (op == null) {
      String hint =
          names.contains(name)
              ? "; write " + name + "*(...) for a product"
              : name.equals("ln")
                  ? "; the natural logarithm is log"
                  : Spelling.suggestion(name, Functions.byName().keySet());
      throw new InvalidInputException(
          "unknown function '" + shortened(name) + "' at position " + (start + 1) + hint);
    }
    List<Expr> args = new ArrayList<>();
    do {
      args.add(sum());
    } while (accept(","));
    close(opening);
    if (args.size() != op.arity()) {
      throw error(
          name
              + " takes "
              + op.arity()
              + (op.arity() == 1 ? " argument" : " arguments")
              + ", not "
              + args.size()
              + ",",
          start);
    }
    return node(op, args.toArray(Expr[]::new));
  }

  private Expr node(Operation op, Expr... args) {
    Expr node = Expr.of(op, args);
    if (node.depth() > MAX_DEPTH) {
      throw error("the formula chains more operations than the limit of " + MAX_DEPTH, position);
    }
    return node;
  }

  private void close(int opening) {
    if (!accept(")")) {
      throw position == text.length()
          ? error("'(' is never closed", opening)
          : error("expected an operator or ')' before " + found(), position);
    }
  }

  private boolean accept(String token) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    boolean present = text.startsWith(token, position);
    position += present ? token.length() : 0;
    return present;
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(position, text.length());
  }

  private String found() {
    if (position == text.length()) {
      return "the end of the formula";
    }
    int character = text.codePointAt(position);
    return Character.isISOControl(character)
        ? Character.getName(character)
        : "'" + Character.toString(character) + "'";
  }

  private static String shortened(String name) {
    return name.length() > 40 ? name.substring(0, 40) + "..." : name;
  }

  private static InvalidInputException error(String cause, int index) {
    return new InvalidInputException(cause + " at position " + (index + 1));
  }
}
