package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in atoms, with whole coefficients. */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new TreeMap<>());
  static final Polynomial ONE = of(BigInteger.ONE, Monomial.ONE);

  private final NavigableMap<Monomial, BigInteger> terms;
  private final int hash;

  private Polynomial(NavigableMap<Monomial, BigInteger> terms) {
    this.terms = Collections.unmodifiableNavigableMap(terms);
    hash = terms.hashCode();
  }

  static Polynomial of(BigInteger coefficient, Monomial monomial) {
    NavigableMap<Monomial, BigInteger> terms = new TreeMap<>();
    add(terms, monomial, coefficient);
    return new Polynomial(terms);
  }

  static Polynomial atom(int atom) {
    return of(BigInteger.ONE, Monomial.of(atom, 1));
  }

  /** Returns the coefficients that are not zero, from the lowest monomial to the leading one. */
  NavigableMap<Monomial, BigInteger> terms() {
    return terms;
  }

  int size() {
    return terms.size();
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns the atoms that occur, in order. */
  IntStream atoms() {
    return terms.keySet().stream().flatMapToInt(Monomial::atoms).distinct().sorted();
  }

  int degree() {
    return terms.keySet().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  /** Returns the largest whole number that divides it, with the sign of the leading term. */
  BigInteger content() {
    BigInteger divisor = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return terms.lastEntry().getValue().signum() < 0 ? divisor.negate() : divisor;
  }

  /** Returns the highest monomial that divides it. */
  Monomial commonMonomial() {
    return terms.keySet().stream().reduce(Monomial::gcd).orElseThrow();
  }

  Polynomial plus(Polynomial that, ProofBudget budget) {
    budget.spend(size() + that.size());
    NavigableMap<Monomial, BigInteger> sum = new TreeMap<>(terms);
    that.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  Polynomial times(Polynomial that, ProofBudget budget) {
    budget.spend((long) size() * that.size() * words() * that.words());
    NavigableMap<Monomial, BigInteger> product = new TreeMap<>();
    that.terms.forEach((monomial, coefficient) -> addMultipleTo(product, monomial, coefficient));
    return new Polynomial(product);
  }

  /** Returns the quotient, or empty if the division leaves a remainder. */
  Optional<Polynomial> over(Polynomial divisor, ProofBudget budget) {
    Map.Entry<Monomial, BigInteger> lead = divisor.terms.lastEntry();
    NavigableMap<Monomial, BigInteger> rest = new TreeMap<>(terms);
    NavigableMap<Monomial, BigInteger> quotient = new TreeMap<>();
    while (!rest.isEmpty()) {
      budget.spend(divisor.size());
      BigInteger[] division = rest.lastEntry().getValue().divideAndRemainder(lead.getValue());
      if (!lead.getKey().divides(rest.lastKey()) || division[1].signum() != 0) {
        return Optional.empty();
      }
      Monomial monomial = rest.lastKey().over(lead.getKey());
      quotient.put(monomial, division[0]);
      divisor.addMultipleTo(rest, monomial, division[0].negate());
    }
    return Optional.of(new Polynomial(quotient));
  }

  /** Replaces {@code power}, once in each term that it divides, by {@code value}. */
  Polynomial replace(Monomial power, Polynomial value, ProofBudget budget) {
    NavigableMap<Monomial, BigInteger> result = new TreeMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          budget.spend(value.size());
          if (power.divides(monomial)) {
            value.addMultipleTo(result, monomial.over(power), coefficient);
          } else {
            add(result, monomial, coefficient);
          }
        });
    return new Polynomial(result);
  }

  /** Returns the value at one fixed point. A divisor's value divides that of its multiples. */
  BigInteger signature() {
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      Monomial monomial = term.getKey();
      total =
          total.add(
              monomial
                  .atoms()
                  .mapToObj(atom -> coordinate(atom).pow(monomial.exponent(atom)))
                  .reduce(term.getValue(), BigInteger::multiply));
    }
    return total;
  }

  private static BigInteger coordinate(int atom) {
    return BigInteger.valueOf(1009 + 7919L * (atom + 1) * (atom + 1) % 30_011);
  }

  /** A rough measure of what one operation on a coefficient costs. */
  private int words() {
    return 1 + terms.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0) / 1024;
  }

  private void addMultipleTo(Map<Monomial, BigInteger> total, Monomial by, BigInteger multiple) {
    terms.forEach(
        (monomial, coefficient) -> add(total, monomial.times(by), coefficient.multiply(multiple)));
  }

  private static void add(Map<Monomial, BigInteger> total, Monomial monomial, BigInteger amount) {
    total.compute(
        monomial,
        (key, before) -> {
          BigInteger sum = before == null ? amount : before.add(amount);
          return sum.signum() == 0 ? null : sum;
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Polynomial that && hash == that.hash && terms.equals(that.terms));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
