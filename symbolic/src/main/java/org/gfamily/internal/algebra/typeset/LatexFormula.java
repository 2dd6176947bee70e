package org.gfamily.internal.algebra.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.function.Notation;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/** Typesets formulas, and breaks them into lines. */
final class LatexFormula {
  private static final Box PLUS = Box.of(" + ", 1.25);
  private static final Box MINUS = Box.of(" - ", 1.25);
  private static final Box SIGN = Box.of("-", 0.8);
  private static final Box DOT = Box.of(" \\cdot ", 0.75);
  private static final Box TIMES = Box.of(" \\times ", 1.25);
  private static final Box SUM = new Box("\\sum_{i=1}^{n} ", 1.8, true);

  /** A wider exponent is written after exp. */
  private static final double WIDEST_EXPONENT = 5;

  private final LatexNames names;
  private final boolean indexed;
  private final boolean inScript;

  /**
   * Prepares to typeset.
   *
   * @param indexed whether what depends on x is taken at observation i
   */
  LatexFormula(LatexNames names, boolean indexed) {
    this(names, indexed, false);
  }

  private LatexFormula(LatexNames names, boolean indexed, boolean inScript) {
    this.names = names;
    this.indexed = indexed;
    this.inScript = inScript;
  }

  /** Returns a formula or its negative in lines, broken between terms or else between factors. */
  List<Box> lines(Expr formula, boolean negated, double width) {
    List<Box> pieces = new ArrayList<>();
    addTerms(formula, negated, width, pieces);
    List<Box> lines = new ArrayList<>(List.of(pieces.get(0)));
    for (Box piece : pieces.subList(1, pieces.size())) {
      Box longer = lines.get(lines.size() - 1).then(piece);
      if (longer.width() <= width) {
        lines.set(lines.size() - 1, longer);
      } else {
        lines.add(piece);
      }
    }
    return lines;
  }

  private void addTerms(Expr formula, boolean negated, double width, List<Box> pieces) {
    switch (formula.op()) {
      case ADD, SUBTRACT -> {
        addTerms(formula.arg(0), negated, width, pieces);
        addTerms(formula.arg(1), negated ^ (formula.op() == Op.SUBTRACT), width, pieces);
      }
      case NEGATE -> addTerms(formula.arg(0), !negated, width, pieces);
      default -> {
        boolean negativeNumber = formula.isNumber() && formula.doubleValue() < 0;
        boolean minus = negated != negativeNumber && !formula.equals(Expr.ZERO);
        Box sign = pieces.isEmpty() ? (minus ? SIGN : Box.EMPTY) : (minus ? MINUS : PLUS);
        addTerm(negativeNumber ? formula.negate() : formula, sign, width, pieces);
      }
    }
  }

  private void addTerm(Expr term, Box sign, double width, List<Box> pieces) {
    List<Expr> above = factors(term.op() == Op.DIVIDE ? term.arg(0) : term);
    List<Expr> below = term.op() == Op.DIVIDE ? factors(term.arg(1)) : List.of();
    Box lead = sign;
    while (!above.isEmpty() || !below.isEmpty()) {
      int top = fitting(above, width - TIMES.width());
      int bottom = fitting(below, width - TIMES.width());
      pieces.add(lead.then(fraction(above.subList(0, top), below.subList(0, bottom))));
      above = above.subList(top, above.size());
      below = below.subList(bottom, below.size());
      lead = TIMES;
    }
  }

  /** Returns how many of the first factors fit into the width, but at least one if there is one. */
  private int fitting(List<Expr> factors, double width) {
    int count = factors.size();
    while (count > 1
        && width < Double.POSITIVE_INFINITY
        && product(factors.subList(0, count), false).width() > width) {
      count--;
    }
    return count;
  }

  private static List<Expr> factors(Expr product) {
    List<Expr> factors = new ArrayList<>();
    Expr rest = product;
    for (; rest.op() == Op.MULTIPLY; rest = rest.arg(0)) {
      factors.add(0, rest.arg(1));
    }
    factors.add(0, rest);
    return factors;
  }

  private Box fraction(List<Expr> above, List<Expr> below) {
    if (below.isEmpty()) {
      return product(above, false);
    }
    if (inScript) {
      Box divisor = product(below, false);
      return product(above, false)
          .then(Box.of("/", 0.5))
          .then(below.size() > 1 ? divisor.bracketed() : divisor);
    }
    // A sum over the sample stands after the fraction that multiplies it.
    List<Expr> sums = above.stream().filter(factor -> factor.op() == Op.SUM).toList();
    List<Expr> others = above.stream().filter(factor -> factor.op() != Op.SUM).toList();
    Box numerator = others.isEmpty() ? of(Expr.ONE) : product(others, true);
    return numerator.over(product(below, true)).then(product(sums, false));
  }

  /** Returns factors side by side; a lone one needs no brackets above or below a line. */
  private Box product(List<Expr> factors, boolean enclosed) {
    if (enclosed && factors.size() == 1) {
      return of(factors.get(0));
    }
    Box product = Box.EMPTY;
    for (Expr factor : factors) {
      Box box = isCompound(factor) ? of(factor).bracketed() : simple(factor);
      boolean digit = Character.isDigit(box.text().charAt(0));
      boolean spaced =
          !inScript
              && (box.text().startsWith("\\mathrm")
                  || product.text().contains("\\mathrm")
                  || product.text().endsWith("}"));
      product = product.then(digit ? DOT : spaced ? LatexNames.THIN : Box.of(" ", 0), box);
    }
    return product;
  }

  private static boolean isCompound(Expr formula) {
    return switch (formula.op()) {
      case ADD, SUBTRACT, NEGATE, MULTIPLY, DIVIDE -> true;
      case NUMBER -> formula.doubleValue() < 0;
      default -> false;
    };
  }

  /** Returns a formula on one line. */
  Box of(Expr formula) {
    return lines(formula, false, Double.POSITIVE_INFINITY).get(0);
  }

  private Box script(Expr formula) {
    return new LatexFormula(names, indexed, true).of(formula);
  }

  private Box simple(Expr node) {
    return switch (node.op()) {
      case NUMBER -> number(node);
      case VARIABLE -> names.of(node, indexed, Box.EMPTY);
      case PI -> Box.of("\\pi ", Box.LETTER);
      case POWER -> power(node.arg(0), script(node.arg(1)));
      case SUM -> SUM.then(isSigned(node.arg(0)) ? of(node.arg(0)).bracketed() : of(node.arg(0)));
      case SQRT -> enclosed("\\sqrt{", node.arg(0), "}");
      case ABS -> enclosed("\\left|", node.arg(0), "\\right|");
      case EXP -> exponential(node);
      case LOG -> logarithm(node);
      default -> {
        Notation notation = Functions.of(node.operation()).notation();
        yield call(Box.of(notation.latex(), notation.latexWidth()), node.args());
      }
    };
  }

  private static boolean isSigned(Expr formula) {
    return formula.op() == Op.ADD || formula.op() == Op.SUBTRACT || formula.op() == Op.NEGATE;
  }

  private Box number(Expr number) {
    String text = number.toString();
    int split = Math.max(text.indexOf('/'), text.toLowerCase(Locale.ROOT).indexOf('e'));
    if (split < 0 || (inScript && text.contains("/"))) {
      return digits(text);
    }
    Box first = digits(text.substring(0, split));
    Box second = digits(text.substring(split + 1).replace("+", ""));
    return text.contains("/")
        ? first.over(second)
        : first.then(DOT).then(digits("10").withScripts(Box.EMPTY, second));
  }

  private static Box digits(String text) {
    return Box.of(text, 0.5 * text.length());
  }

  private Box power(Expr base, Box exponent) {
    if (base.op() == Op.VARIABLE) {
      return names.of(base, indexed, exponent);
    }
    Box box = of(base);
    boolean bare = base.op() == Op.PI || base.op() == Op.ABS || box.text().matches("[0-9.]+");
    return (bare ? box : box.bracketed()).withScripts(Box.EMPTY, exponent);
  }

  private Box exponential(Expr node) {
    Box exponent = script(node.arg(0));
    return exponent.width() <= WIDEST_EXPONENT && !exponent.tall() && !inScript
        ? Box.of("\\mathrm{e}", 0.5).withScripts(Box.EMPTY, exponent)
        : call(Box.of("\\exp", 1.6), node.args());
  }

  private Box logarithm(Expr node) {
    Op inner = node.arg(0).op();
    return inner == Op.VARIABLE || inner == Op.NUMBER || inner == Op.PI
        ? Box.of("\\log ", 1.7).then(of(node.arg(0)))
        : call(Box.of("\\log", 1.5), node.args());
  }

  private Box enclosed(String opening, Expr inside, String closing) {
    return Box.of(opening, 1).then(of(inside)).then(Box.of(closing, 0));
  }

  static Box operator(String name) {
    return Box.of("\\operatorname{" + name + "}", 0.55 * name.length() + 0.3);
  }

  Box call(Box function, List<Expr> args) {
    Box list = Box.EMPTY;
    for (Expr arg : args) {
      list = list.then(LatexNames.COMMA, of(arg));
    }
    return function.then(list.bracketed());
  }
}
