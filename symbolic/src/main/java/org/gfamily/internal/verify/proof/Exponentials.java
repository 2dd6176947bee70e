package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Logarithms, exponentials and powers. Every logarithm is one of an absolute value, so it splits
 * over a product whatever the signs, and exp(log|u|) is u times its sign.
 */
final class Exponentials {
  private static final int LARGEST_TRIAL_PRIME = 1000;

  /** The atom exp(unit * term); other multiples of the term are its whole powers. */
  private record Base(BigFraction unit, Polynomial atom) {}

  private final FractionField arithmetic;
  private final Signs signs;
  private final Zeros zeros;
  private final Map<Fraction, Fraction> logarithms = new HashMap<>();
  private final Map<Fraction, Fraction> argumentsOfLogAtoms = new HashMap<>();
  private final Map<Fraction, Base> basesByTerm = new HashMap<>();

  Exponentials(FractionField arithmetic, Signs signs, Zeros zeros) {
    this.arithmetic = arithmetic;
    this.zeros = zeros;
    this.signs = signs;
  }

  Fraction abs(Fraction u) {
    return signs.sign(arithmetic.remember(u)).times(u);
  }

  /** Returns log(u). That this is defined tells that u is positive. */
  Fraction log(Fraction u) {
    signs.assumePositive(u);
    return logAbs(u);
  }

  Fraction logAbs(Fraction u) {
    Fraction total =
        arithmetic.subtract(
            log(u.coefficient().getNumerator().abs()), log(u.coefficient().getDenominator()));
    for (Map.Entry<Polynomial, Integer> entry : arithmetic.remember(u).factors().entrySet()) {
      if (!signs.isSignAtom(entry.getKey())) {
        Fraction log = logOfPart(Fraction.factor(entry.getKey()));
        total = arithmetic.add(total, log.times(Fraction.of(entry.getValue())));
      }
    }
    return total;
  }

  private Fraction log(BigInteger number) {
    Fraction total = Fraction.ZERO;
    BigInteger rest = number;
    for (int trial = 2; !rest.equals(BigInteger.ONE); trial++) {
      BigInteger divisor = trial <= LARGEST_TRIAL_PRIME ? BigInteger.valueOf(trial) : rest;
      while (rest.mod(divisor).signum() == 0) {
        rest = rest.divide(divisor);
        total = arithmetic.add(total, logOfPart(Fraction.of(new BigFraction(divisor))));
      }
    }
    return total;
  }

  private Fraction logOfPart(Fraction part) {
    return logarithms.computeIfAbsent(
        part,
        unused -> {
          Fraction atom = Fraction.factor(arithmetic.newAtom());
          argumentsOfLogAtoms.put(atom, part);
          return atom;
        });
  }

  /**
   * Returns base^exponent, unless the base may be negative, which it may under an exponent that is
   * whole on some region, or may vanish in a way that the algebra cannot follow.
   */
  Optional<Fraction> pow(Fraction base, Fraction exponent) {
    if (exponent.isNumber() && exponent.coefficient().getDenominator().equals(BigInteger.ONE)) {
      BigInteger power = exponent.coefficient().getNumerator();
      return Optional.of(
          (power.signum() < 0 ? zeros.assumeNonzero(arithmetic.remember(base)) : base).pow(power));
    }
    if (base.isZero() || signs.mayVanish(base).stream().anyMatch(arithmetic::mayDivideZero)) {
      return Optional.empty();
    }
    if (zeros.isFractional(exponent)) {
      signs.assumeNotNegative(base);
    } else if (!signs.isPositive(base)) {
      return Optional.empty();
    }
    return Optional.of(powerOfAbs(base, exponent));
  }

  /** Goes term by term, since the logarithms may be fractions with different denominators. */
  Fraction powerOfAbs(Fraction base, Fraction exponent) {
    Fraction product = exp(exponent.times(logAbs(Fraction.of(base.coefficient()))));
    for (Polynomial factor : base.factors().keySet()) {
      Fraction part = Fraction.factor(factor).pow(base.power(factor));
      product = product.times(exp(exponent.times(logAbs(part))));
    }
    return product;
  }

  Fraction exp(Fraction exponent) {
    Fraction product = Fraction.ONE;
    if (!exponent.isZero()) {
      for (Map.Entry<Fraction, BigFraction> entry : arithmetic.terms(exponent).entrySet()) {
        product = product.times(exp(entry.getKey(), entry.getValue()));
      }
    }
    return product;
  }

  private Fraction exp(Fraction term, BigFraction multiple) {
    Fraction argument = argumentsOfLogAtoms.get(term);
    if (argument == null) {
      return powerOfBase(term, multiple);
    }
    BigInteger whole = Fraction.floor(multiple);
    Fraction power = abs(argument).pow(whole);
    return multiple.getDenominator().equals(BigInteger.ONE)
        ? power
        : power.times(powerOfBase(term, multiple.subtract(whole)));
  }

  /** If a finer unit is needed, its atom takes over; the next pass then uses it throughout. */
  private Fraction powerOfBase(Fraction term, BigFraction multiple) {
    Base base = basesByTerm.get(term);
    BigFraction coarsest = argumentsOfLogAtoms.containsKey(term) ? BigFraction.ONE : multiple;
    BigFraction unit = Fraction.gcd(multiple, base == null ? coarsest : base.unit());
    if (base == null || !unit.equals(base.unit())) {
      base = new Base(unit, newBase(term, unit));
      basesByTerm.put(term, base);
    }
    return Fraction.factor(base.atom()).pow(multiple.divide(unit).getNumerator());
  }

  private Polynomial newBase(Fraction term, BigFraction unit) {
    Fraction argument = argumentsOfLogAtoms.get(term);
    Polynomial atom =
        argument == null || unit.doubleValue() < 1.0 / Monomial.MAX_EXPONENT
            ? arithmetic.newAtom()
            : arithmetic.newRoot(unit.getDenominatorAsInt(), abs(argument));
    signs.assumeSign(Fraction.factor(atom));
    zeros.declarePower(
        atom,
        term.factors().keySet().stream()
            .flatMapToInt(Polynomial::atoms)
            .mapToObj(inner -> argumentsOfLogAtoms.get(Fraction.factor(Polynomial.atom(inner))))
            .filter(Objects::nonNull)
            .flatMap(base -> base.factors().keySet().stream())
            .toList());
    logarithms.put(Fraction.factor(atom), term.times(unit));
    return atom;
  }
}
