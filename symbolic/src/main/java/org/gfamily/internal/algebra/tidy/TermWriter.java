package org.gfamily.internal.algebra.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/** Lays out terms as a formula, in the customary order. */
final class TermWriter {
  private static final BigInteger LARGEST_PLAIN_DENOMINATOR = BigInteger.valueOf(9);

  private static final Expr HALF = Expr.of(Op.DIVIDE, Expr.ONE, Expr.TWO);

  private final List<Expr> parameters;
  private final Function<Terms, Expr> exponents;
  private final Map<Expr, Boolean> constants = new HashMap<>();

  TermWriter(List<Expr> parameters, Function<Terms, Expr> exponents) {
    this.parameters = List.copyOf(parameters);
    this.exponents = exponents;
  }

  Expr write(Terms terms) {
    List<Term> list = new ArrayList<>(terms.list());
    // A sum does not open with a minus sign if it need not, but constants precede sums over a
    // sample.
    list.stream()
        .takeWhile(term -> term.powers().keySet().stream().noneMatch(base -> base.op() == Op.SUM))
        .filter(term -> !term.isNegative())
        .findFirst()
        .ifPresent(positive -> list.add(0, list.remove(list.indexOf(positive))));
    Expr sum = Expr.ZERO;
    for (Term term : list) {
      Expr size = unsigned(term);
      if (sum.equals(Expr.ZERO)) {
        sum = term.isNegative() ? size.negate() : size;
      } else {
        sum = Expr.of(term.isNegative() ? Op.SUBTRACT : Op.ADD, sum, size);
      }
    }
    return sum;
  }

  private Expr unsigned(Term term) {
    BigFraction number = term.coefficient().abs();
    if (term.powers().isEmpty()) {
      return number.getDenominator().equals(BigInteger.ONE) || isTypedAsDecimal(number)
          ? Expr.number(number)
          : Expr.of(Op.DIVIDE, whole(number.getNumerator()), whole(number.getDenominator()));
    }
    boolean decimal = isTypedAsDecimal(number);
    Expr above = decimal ? Expr.number(number) : whole(number.getNumerator());
    Expr below = decimal ? Expr.ONE : whole(number.getDenominator());
    List<Expr> bases = new ArrayList<>(term.powers().keySet());
    bases.sort(
        Comparator.<Expr>comparingInt(base -> rank(base, term.exponentOf(base)))
            .thenComparing(TermWriter::nameOrder));
    for (Expr base : bases) {
      Terms exponent = term.exponentOf(base);
      if (exponent.isNegativeNumber()) {
        below = product(below, power(base, exponent.negate()));
      } else {
        above = product(above, power(base, exponent));
      }
    }
    return below.equals(Expr.ONE) ? above : Expr.of(Op.DIVIDE, above, below);
  }

  private static Expr whole(BigInteger number) {
    return Expr.number(new BigFraction(number));
  }

  private static boolean isTypedAsDecimal(BigFraction number) {
    BigInteger denominator = number.getDenominator();
    return denominator.compareTo(LARGEST_PLAIN_DENOMINATOR) > 0
        && BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
            == 0;
  }

  private static Expr product(Expr left, Expr right) {
    return left.equals(Expr.ONE) ? right : Expr.of(Op.MULTIPLY, left, right);
  }

  private Expr power(Expr base, Terms exponent) {
    boolean root = base.op() == Op.POWER && base.arg(1).equals(HALF);
    Expr inner = root ? Expr.of(Op.SQRT, base.arg(0)) : base;
    Expr written = exponents.apply(exponent);
    return written.equals(HALF) ? Expr.of(Op.SQRT, inner) : inner.pow(written);
  }

  /** Puts x first, g before G, and t before its complement and its derivatives. */
  private static String nameOrder(Expr base) {
    if (base.op() != Op.VARIABLE || base.name().equals("x")) {
      return "";
    }
    return base.name().toLowerCase(Locale.ROOT)
        + (Character.isLowerCase(base.name().charAt(0)) ? " " : "!");
  }

  /** Constants before what varies; within each, names, brackets, exponentials, and logs last. */
  private int rank(Expr base, Terms exponent) {
    int kind =
        switch (base.op()) {
          case NUMBER -> 0;
          case PI -> 1;
          case VARIABLE -> 2 + parameters.indexOf(base) + (parameters.contains(base) ? 0 : 1);
          case POWER -> parameters.size() + 3;
          case ADD, SUBTRACT -> parameters.size() + 4;
          case EXP -> parameters.size() + 5;
          case LOG -> parameters.size() + 7;
          default -> parameters.size() + 6;
        };
    boolean constant =
        base.op() != Op.LOG && isConstant(base) && isConstant(exponents.apply(exponent));
    return constant ? kind : parameters.size() + 8 + (base.op() == Op.VARIABLE ? 2 : kind);
  }

  private boolean isConstant(Expr formula) {
    return Graphs.fold(
        formula,
        constants,
        (node, args) ->
            node.op() == Op.VARIABLE ? parameters.contains(node) : !args.contains(false));
  }
}
