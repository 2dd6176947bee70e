package org.gfamily.internal.verify.proof;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A rational function of atoms, kept as a product.
 *
 * @param factors whole powers, none of them 0, of single atoms and of sums without a common factor
 */
record Fraction(BigFraction coefficient, ImmutableMap<Polynomial, Integer> factors) {
  static final Fraction ZERO = of(BigFraction.ZERO);
  static final Fraction ONE = of(BigFraction.ONE);

  private static final int MAX_BITS = 8000;

  Fraction {
    if (bits(coefficient) > MAX_BITS
        || factors.values().stream().anyMatch(power -> Math.abs(power) > Monomial.MAX_EXPONENT)) {
      throw new NoProof("a number or a power is too large");
    }
  }

  static Fraction of(BigFraction number) {
    return new Fraction(number, ImmutableMap.of());
  }

  static Fraction of(long number) {
    return of(new BigFraction(number));
  }

  static Fraction of(Monomial monomial) {
    return new Fraction(
        BigFraction.ONE,
        monomial
            .atoms()
            .boxed()
            .collect(ImmutableMap.toImmutableMap(Polynomial::atom, monomial::exponent)));
  }

  static Fraction factor(Polynomial factor) {
    return new Fraction(BigFraction.ONE, ImmutableMap.of(factor, 1));
  }

  boolean isZero() {
    return coefficient.getNumerator().signum() == 0;
  }

  boolean isNumber() {
    return factors.isEmpty();
  }

  int power(Polynomial factor) {
    return factors.getOrDefault(factor, 0);
  }

  Fraction times(Fraction that) {
    if (isZero() || that.isZero()) {
      return ZERO;
    }
    Map<Polynomial, Integer> all = new LinkedHashMap<>(factors);
    that.factors.forEach((factor, power) -> all.merge(factor, power, Integer::sum));
    all.values().removeIf(power -> power == 0);
    return new Fraction(coefficient.multiply(that.coefficient), ImmutableMap.copyOf(all));
  }

  Fraction times(BigFraction number) {
    return times(of(number));
  }

  Fraction over(Fraction that) {
    return times(that.pow(-1));
  }

  Fraction negate() {
    return times(BigFraction.MINUS_ONE);
  }

  Fraction pow(BigInteger exponent) {
    if (exponent.abs().compareTo(BigInteger.valueOf(Monomial.MAX_EXPONENT)) > 0) {
      throw new NoProof("a power is too large");
    }
    return pow(exponent.intValue());
  }

  Fraction pow(int exponent) {
    if ((isZero() && exponent <= 0) || (long) bits(coefficient) * Math.abs(exponent) > MAX_BITS) {
      throw new NoProof("a power is undefined or too large");
    }
    return exponent == 0
        ? ONE
        : new Fraction(
            coefficient.pow(exponent),
            ImmutableMap.copyOf(Maps.transformValues(factors, power -> power * exponent)));
  }

  /** Returns the product of the factors that meet a condition, without the coefficient. */
  Fraction only(BiPredicate<Polynomial, Integer> condition) {
    return new Fraction(
        BigFraction.ONE,
        ImmutableMap.copyOf(
            Maps.filterEntries(
                factors, entry -> condition.test(entry.getKey(), entry.getValue()))));
  }

  /** Returns the largest divisor of both that leaves two polynomials with whole coefficients. */
  Fraction gcd(Fraction that) {
    ImmutableMap.Builder<Polynomial, Integer> common = ImmutableMap.builder();
    for (Polynomial factor : Sets.union(factors.keySet(), that.factors.keySet())) {
      int power = Math.min(power(factor), that.power(factor));
      if (power != 0) {
        common.put(factor, power);
      }
    }
    return new Fraction(gcd(coefficient, that.coefficient), common.buildOrThrow());
  }

  /** Returns the largest number of which both are whole multiples. */
  static BigFraction gcd(BigFraction a, BigFraction b) {
    return new BigFraction(
        a.getNumerator()
            .multiply(b.getDenominator())
            .gcd(b.getNumerator().multiply(a.getDenominator())),
        a.getDenominator().multiply(b.getDenominator()));
  }

  static BigInteger floor(BigFraction number) {
    BigInteger numerator = number.getNumerator();
    return numerator
        .subtract(numerator.mod(number.getDenominator()))
        .divide(number.getDenominator());
  }

  private static int bits(BigFraction number) {
    return Math.max(number.getNumerator().bitLength(), number.getDenominator().bitLength());
  }
}
