package org.gfamily.internal.algebra.tidy;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;

/**
 * A number times a product of powers.
 *
 * @param powers exponents by base; a base is a variable, a call, a bracket, a number, or a power of
 *     a product such as (x/theta)^lambda
 */
record Term(BigFraction coefficient, ImmutableMap<Expr, Terms> powers) {
  static final Term ONE = of(BigFraction.ONE);

  private static final int MOST_BITS = 4096;

  static Term of(BigFraction number) {
    return new Term(number, ImmutableMap.of());
  }

  static Term of(Expr base, Terms exponent) {
    return of(BigFraction.ONE, Map.of(base, exponent));
  }

  /** Drops powers that are 1, and moves whole powers of numbers into the coefficient. */
  static Term of(BigFraction coefficient, Map<Expr, Terms> powers) {
    BigFraction number = coefficient;
    ImmutableMap.Builder<Expr, Terms> kept = ImmutableMap.builder();
    for (Map.Entry<Expr, Terms> power : powers.entrySet()) {
      Expr base = power.getKey();
      Terms exponent = power.getValue();
      if (base.isNumber() && exponent.isWhole() && canRaise(base.value(), exponent.whole())) {
        number = number.multiply(base.value().pow(exponent.whole()));
      } else if (base.isNumber() && exponent.isNegativeNumber() && divides(base.value(), number)) {
        // 2/sqrt(2) is sqrt(2).
        number = number.divide(base.value());
        kept.put(base, exponent.plus(Terms.ONE));
      } else if (!exponent.isZero()) {
        kept.put(power);
      }
    }
    return new Term(number, kept.buildOrThrow());
  }

  private static boolean canRaise(BigFraction number, int exponent) {
    long bits = (long) number.getNumerator().bitLength() + number.getDenominator().bitLength();
    return bits * Math.abs((long) exponent) <= MOST_BITS && !number.equals(BigFraction.ZERO);
  }

  private static boolean divides(BigFraction divisor, BigFraction number) {
    return divisor.compareTo(BigFraction.ONE) > 0 && Terms.of(number.divide(divisor)).isWhole();
  }

  boolean isNegative() {
    return coefficient.getNumerator().signum() < 0;
  }

  Terms exponentOf(Expr base) {
    return powers.getOrDefault(base, Terms.ZERO);
  }

  Term negate() {
    return new Term(coefficient.negate(), powers);
  }

  Term times(Term that) {
    Map<Expr, Terms> product = new LinkedHashMap<>(powers);
    that.powers.forEach((base, exponent) -> product.merge(base, exponent, Terms::plus));
    return of(coefficient.multiply(that.coefficient), product);
  }

  Term over(Term that) {
    return times(that.pow(Terms.ONE.negate()));
  }

  /** Raises each factor. Unless the exponent is whole, all must be positive. */
  Term pow(Terms exponent) {
    Map<Expr, Terms> raised = new LinkedHashMap<>();
    powers.forEach((base, own) -> raised.put(base, own.times(exponent)));
    // 1/sqrt(2) reads better than sqrt(0.5), but 0.9^x better than 9^x/10^x.
    BigFraction divisor =
        exponent.isNumber() ? new BigFraction(coefficient.getDenominator()) : BigFraction.ONE;
    raised.merge(Expr.number(coefficient.multiply(divisor)), exponent, Terms::plus);
    raised.merge(Expr.number(divisor), exponent.negate(), Terms::plus);
    raised.remove(Expr.ONE);
    return of(BigFraction.ONE, raised);
  }

  /** Returns the product of the powers that pass a test, without the coefficient. */
  Term part(BiPredicate<Expr, Terms> test) {
    ImmutableMap.Builder<Expr, Terms> chosen = ImmutableMap.builder();
    powers.entrySet().stream()
        .filter(power -> test.test(power.getKey(), power.getValue()))
        .forEach(chosen::put);
    return new Term(BigFraction.ONE, chosen.buildOrThrow());
  }
}
