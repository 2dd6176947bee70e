package org.gfamily.internal.formula.parser;

import com.google.common.base.Joiner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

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

  /** The most operations in a formula, with every shared term written out. */
  public static final int MAX_SIZE = 5_000_000;

  private static final int MAX_DIGITS = 200;
  private static final int MAX_EXPONENT = 1000;
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  // Layer names may hold hyphens, so my-layer.a is one name if it is known, else a difference.
  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,80}\\." + NAME.pattern());

  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]{1,4}");
  private static final Pattern OF_X = Pattern.compile("\\s*+\\(\\s*+[x𝑥]\\s*+\\)");
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Expr EULER = Expr.of(Op.EXP, Expr.ONE);

  private final String text;
  private final Variables names;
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
            .replace('⋅', '*')
            .replace('∗', '*')
            .replace('\u00a0', ' ');
    this.names = new Variables(names);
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
          CLOSING.indexOf(text.charAt(position)) >= 0
              ? found() + " closes nothing"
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
      result = power(operand());
    }
    nesting--;
    return result;
  }

  private Expr power(Expr base) {
    Matcher raised = matcher(SUPERSCRIPT);
    Expr exponent;
    if (raised.lookingAt()) {
      position = raised.end();
      exponent = parse(Alphabet.plain(raised.group()), Set.of());
    } else if (accept("^") || accept("**")) {
      exponent = signed();
    } else {
      return base;
    }
    return base.equals(EULER) ? node(Op.EXP, exponent) : node(Op.POWER, base, exponent);
  }

  private Expr operand() {
    if (opens()) {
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
    if (qualified.lookingAt() && names.has(qualified.group())) {
      position = qualified.end();
      return Expr.variable(qualified.group());
    }
    String name = name();
    if (text.startsWith(".", position) && qualified.lookingAt()) {
      return variable(qualified.group(), start);
    }
    Matcher ofX = matcher(OF_X);
    if (names.find(name).filter("G"::equalsIgnoreCase).isPresent() && ofX.lookingAt()) {
      position = ofX.end();
      return variable(name, start);
    }
    return opens() ? call(name, start) : variable(name, start);
  }

  /** Reads a name up to any exponent, as in x², unless it has been declared with that. */
  private String name() {
    Matcher name = matcher(NAME);
    if (!name.lookingAt()) {
      throw error("expected a number, a name or '(' but found " + found(), position);
    }
    Matcher raised = SUPERSCRIPT.matcher(text).region(position, name.end());
    position = !names.has(name.group()) && raised.find() ? raised.start() : name.end();
    return text.substring(name.start(), position);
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
    Optional<String> declared = names.find(name);
    if (declared.isPresent()) {
      return Expr.variable(declared.get());
    }
    return switch (Alphabet.plain(name)) {
      case "pi" -> Expr.PI;
      case "e" -> EULER;
      default -> throw unknown("name", name, start, names.advice(name));
    };
  }

  private Expr call(String typed, int start) {
    int opening = position - 1;
    String name = Alphabet.plain(typed);
    Operation op =
        sumsAllowed && name.equals(Op.SUM.symbol()) ? Op.SUM : Functions.byName().get(name);
    List<String> factors = names.factors(typed);
    String product = "; write " + String.join("*", factors) + "*(...) for a product";
    if (op == null && !PrintedForms.has(name)) {
      throw unknown(
          "function",
          typed,
          start,
          factors.isEmpty() ? Spelling.suggestion(name, Functions.byName().keySet()) : product);
    }
    List<Expr> args = new ArrayList<>();
    do {
      args.add(sum());
    } while (accept(","));
    close(opening);
    // Papers print a product as gamma[1 - G] or γ(1 - G), and never the gamma function so.
    boolean plainCall = op != null && typed.equals(name) && text.charAt(opening) == '(';
    if (args.size() == 1
        && !plainCall
        && (factors.size() == 1 || (!typed.equals(name) && name.equals("gamma")))) {
      throw factors.isEmpty()
          ? unknown("function", typed, start, "; the gamma function is Gamma")
          : new InvalidInputException(
              "'" + typed + "' is a variable at position " + (start + 1) + product);
    }
    if (op != null && args.size() == op.arity()) {
      return node(op, args.toArray(Expr[]::new));
    }
    return limited(
        PrintedForms.expand(name, args, FormulaParser::parse)
            .orElseThrow(() -> error(wrongCount(name, op, args.size()), start)));
  }

  private static String wrongCount(String name, @Nullable Operation op, int given) {
    Set<Integer> counts = new TreeSet<>(PrintedForms.arities(name));
    if (op != null) {
      counts.add(op.arity());
    }
    return "%s takes %s %s, not %s,"
        .formatted(
            name,
            Joiner.on(" or ").join(counts),
            counts.equals(Set.of(1)) ? "argument" : "arguments",
            given);
  }

  private Expr node(Operation op, Expr... args) {
    return limited(Expr.of(op, args));
  }

  private Expr limited(Expr node) {
    if (node.depth() > MAX_DEPTH) {
      throw error("the formula chains more operations than the limit of " + MAX_DEPTH, position);
    }
    // A printed form repeats its arguments, so that nested ones double in size at each level.
    if (node.treeSize() > MAX_SIZE) {
      throw error(
          "written out, the formula passes the limit of " + MAX_SIZE + " operations", position);
    }
    return node;
  }

  private boolean opens() {
    return accept("(") || accept("[") || accept("{");
  }

  private void close(int opening) {
    char closing = CLOSING.charAt(OPENING.indexOf(text.charAt(opening)));
    if (!accept(String.valueOf(closing))) {
      throw position == text.length()
          ? error("'" + text.charAt(opening) + "' is never closed", opening)
          : error("expected an operator or '" + closing + "' before " + found(), position);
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

  private static InvalidInputException unknown(String kind, String name, int start, String advice) {
    return new InvalidInputException(
        "unknown "
            + kind
            + " '"
            + Variables.shortened(name)
            + "' at position "
            + (start + 1)
            + advice);
  }

  private static InvalidInputException error(String cause, int index) {
    return new InvalidInputException(cause + " at position " + (index + 1));
  }
}
