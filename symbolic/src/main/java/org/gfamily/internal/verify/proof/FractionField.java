package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Creates atoms and adds fractions. A sum is split by the factors that have been seen below a
 * fraction bar or in a logarithm, which keeps it small with no search for common divisors.
 */
final class FractionField {
  private static final int MAX_ATOMS = 500;

  /** An atom whose power of this order is a polynomial in earlier atoms, as for roots and signs. */
  private record Relation(int atom, int order, Polynomial value) {}

  private record Divisor(Polynomial factor, int degree, BigInteger signature) {}

  private final ProofBudget budget;
  private final Deque<Relation> latestRelationFirst = new ArrayDeque<>();
  private final List<Divisor> divisors = new ArrayList<>();
  private int atoms;

  FractionField(ProofBudget budget) {
    this.budget = budget;
  }

  /** Returns a number that grows whenever an atom or a divisor is added. */
  int knowledge() {
    return atoms + divisors.size();
  }

  List<Polynomial> divisors() {
    return divisors.stream().map(Divisor::factor).toList();
  }

  Polynomial newAtom() {
    if (atoms == MAX_ATOMS) {
      throw new NoProof("too many atoms");
    }
    return Polynomial.atom(atoms++);
  }

  /** Returns a new atom whose power of this order is {@code value}, which has no denominator. */
  Polynomial newRoot(int order, Fraction value) {
    latestRelationFirst.push(new Relation(atoms, order, expand(value)));
    return newAtom();
  }

  /**
   * Returns whether a polynomial times another may be 0 by the relations, as (1 + s)(1 - s) is for
   * a sign s. A proof must not divide by such a polynomial unless the formula does.
   */
  boolean mayDivideZero(Polynomial factor) {
    return factor.size() > 1
        && latestRelationFirst.stream()
            .anyMatch(relation -> factor.atoms().anyMatch(atom -> atom == relation.atom()));
  }

  /** Notes the factors of a fraction as likely divisors of later sums. */
  Fraction remember(Fraction fraction) {
    for (Polynomial factor : fraction.factors().keySet()) {
      if (factor.size() > 1 && !divisors().contains(factor)) {
        divisors.add(new Divisor(factor, factor.degree(), factor.signature().abs()));
        divisors.sort(Comparator.comparingInt(Divisor::degree));
      }
    }
    return fraction;
  }

  Fraction add(Fraction a, Fraction b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    budget.spend(a.factors().size() + b.factors().size());
    Fraction common = a.gcd(b);
    return common.times(split(expand(a.over(common)).plus(expand(b.over(common)), budget)));
  }

  Fraction subtract(Fraction a, Fraction b) {
    return add(a, b.negate());
  }

  /** Multiplies out a fraction that has no denominator. */
  private Polynomial expand(Fraction fraction) {
    Polynomial product = Polynomial.of(fraction.coefficient().getNumerator(), Monomial.ONE);
    List<Polynomial> factors = new ArrayList<>(fraction.factors().keySet());
    factors.sort(Comparator.comparingInt(Polynomial::size));
    for (Polynomial factor : factors) {
      for (int i = 0; i < fraction.power(factor); i++) {
        product = product.times(factor, budget);
      }
    }
    return product;
  }

  /** Writes a polynomial as a product, as far as the known divisors allow. */
  Fraction split(Polynomial polynomial) {
    Polynomial sum = reduce(polynomial);
    if (sum.isZero()) {
      return Fraction.ZERO;
    }
    BigInteger content = sum.content();
    Monomial monomial = sum.commonMonomial();
    Fraction product = Fraction.of(monomial).times(new BigFraction(content));
    Polynomial rest = sum.over(Polynomial.of(content, monomial), budget).orElseThrow();
    BigInteger signature = rest.signature();
    budget.spend(divisors.size());
    for (Divisor divisor : divisors) {
      while (divisor.signature().signum() != 0
          && signature.mod(divisor.signature()).signum() == 0) {
        Optional<Polynomial> quotient = rest.over(divisor.factor(), budget);
        if (quotient.isEmpty()) {
          break;
        }
        rest = quotient.get();
        signature = signature.divide(divisor.signature());
        product = product.times(Fraction.factor(divisor.factor()));
      }
    }
    return rest.equals(Polynomial.ONE) ? product : product.times(Fraction.factor(rest));
  }

  private Polynomial reduce(Polynomial polynomial) {
    Polynomial result = polynomial;
    for (Relation relation : latestRelationFirst) {
      Monomial power = Monomial.of(relation.atom(), relation.order());
      while (result.terms().keySet().stream().anyMatch(power::divides)) {
        result = result.replace(power, relation.value(), budget);
      }
    }
    return result;
  }

  /**
   * Writes a fraction as a sum of multiples of terms, in such a way that a + b has the terms of a
   * and of b: a polynomial part, and a remainder over the denominator.
   *
   * @return the multiples by term; the constant term is {@link Fraction#ONE}
   */
  Map<Fraction, BigFraction> terms(Fraction whole) {
    Fraction fraction = withLowRoots(whole);
    Fraction below = fraction.only((factor, power) -> power < 0 && factor.size() > 1);
    Fraction atomsBelow = fraction.only((factor, power) -> power < 0 && factor.size() == 1);
    Polynomial denominator = expand(below.pow(-1));
    Map.Entry<Monomial, BigInteger> lead = denominator.terms().lastEntry();
    Polynomial rest = reduce(expand(fraction.only((factor, power) -> power > 0)));
    BigFraction scale = fraction.coefficient();
    Map<Fraction, BigFraction> terms = new LinkedHashMap<>();
    while (!rest.isZero()) {
      Monomial monomial = rest.terms().lastKey();
      BigInteger multiple = rest.terms().lastEntry().getValue();
      Fraction term = Fraction.of(monomial).times(below);
      Polynomial taken = Polynomial.of(multiple.negate(), monomial);
      if (lead.getKey().divides(monomial)) {
        Monomial quotient = monomial.over(lead.getKey());
        term = Fraction.of(quotient);
        taken = denominator.times(Polynomial.of(multiple.negate(), quotient), budget);
        rest = rest.times(Polynomial.of(lead.getValue(), Monomial.ONE), budget);
        scale = scale.divide(lead.getValue());
      }
      terms.put(term.times(atomsBelow), scale.multiply(multiple));
      rest = rest.plus(taken, budget);
    }
    return terms;
  }

  /** Leaves each root a power from 0 up to its order: 1/sqrt(2) becomes sqrt(2)/2. */
  private Fraction withLowRoots(Fraction fraction) {
    Fraction result = fraction;
    for (Relation relation : latestRelationFirst) {
      Polynomial root = Polynomial.atom(relation.atom());
      int whole = Math.floorDiv(result.power(root), relation.order());
      if (whole != 0) {
        Fraction one = split(relation.value()).over(Fraction.factor(root).pow(relation.order()));
        result = result.times(one.pow(whole));
      }
    }
    return result;
  }
}
