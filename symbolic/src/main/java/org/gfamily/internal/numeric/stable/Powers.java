package org.gfamily.internal.numeric.stable;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/** Products, powers, exponentials and logarithms in the normal form. */
final class Powers {
  private Powers() {}

  /** Multiplies, and keeps the factors in brackets unless one is a number. */
  static Sum times(Sum a, Sum b) {
    return a.isNumber() || b.isNumber() ? a.times(b) : Brackets.close(a).times(Brackets.close(b));
  }

  static Sum over(Sum a, Sum b) {
    return times(a, pow(b, Sum.MINUS_ONE));
  }

  static Sum pow(Sum base, Sum exponent) {
    if (exponent.equals(Sum.ONE)) {
      return base;
    }
    Sum term = Brackets.close(base);
    Sum power = Brackets.openConstants(exponent);
    boolean negative = term.coefficient().getNumerator().signum() < 0;
    boolean splits =
        power.whole().isPresent()
            || (!negative && term.factors().keySet().stream().allMatch(Atom::isPositive));
    if (term.isZero() || !splits) {
      return Sum.of(Atom.bracket(term), power);
    }
    Sum result = Sum.of(withCoefficient(negative ? term.negate() : term).pow(power));
    return negative && power.whole().orElseThrow() % 2 != 0 ? result.negate() : result;
  }

  /** Returns a positive term as a product, in which its coefficient is one more atom. */
  private static Product withCoefficient(Sum term) {
    return term.coefficient().equals(BigFraction.ONE)
        ? term.product()
        : term.product()
            .times(new Product(Map.of(Atom.number(Expr.number(term.coefficient())), Sum.ONE)));
  }

  /** Returns the exponential, with exp(a log u) as u^a. */
  static Sum exp(Sum exponent) {
    Sum result = Sum.ONE;
    for (Sum term : Brackets.openConstants(exponent).terms()) {
      Sum logarithm =
          Sum.of(term.product().filter((atom, power) -> atom.varies() || power.varies()));
      result =
          result.times(
              logarithm
                  .soleAtom()
                  .filter(atom -> atom.op() == Op.LOG)
                  .map(log -> Brackets.close(pow(log.arg(0), term.over(log.signed()))))
                  .orElseGet(() -> Sum.of(Atom.EULER, term)));
    }
    return result;
  }

  /**
   * Returns the logarithm, with a common exponent taken out. The rest stays under one logarithm:
   * log(a/b) can be found accurately near a = b, where log a - log b cannot.
   */
  static Sum log(Sum argument) {
    Sum term = Brackets.close(argument);
    if (term.equals(Sum.ONE)) {
      return Sum.ZERO;
    }
    if (term.sign() != Sign.POSITIVE
        || !term.factors().keySet().stream().allMatch(Atom::isPositive)) {
      return Atom.function(Op.LOG, term).signed();
    }
    Map<Atom, Sum> exponents = new HashMap<>(withCoefficient(term).factors());
    if (exponents.size() == 1 && exponents.containsKey(Atom.EULER)) {
      return term.product().exponentOf(Atom.EULER);
    }
    exponents.replaceAll((atom, exponent) -> Brackets.close(exponent));
    List<Sum> all = List.copyOf(exponents.values());
    Sum common =
        all.size() == 1 ? all.get(0) : Brackets.commonFactor(all).times(commonDivisor(all));
    exponents.replaceAll((atom, exponent) -> Brackets.openConstants(exponent.over(common)));
    return common.times(Atom.function(Op.LOG, Sum.of(new Product(exponents))).signed());
  }

  private static Sum commonDivisor(List<Sum> terms) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (Sum term : terms) {
      BigInteger next = term.coefficient().getDenominator();
      numerator = numerator.gcd(term.coefficient().getNumerator());
      denominator = denominator.multiply(next).divide(denominator.gcd(next));
    }
    return Sum.of(new BigFraction(numerator, denominator));
  }
}
