package org.gfamily.internal.verify.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What is known about signs. Each fact says that a product of factors is positive, which is a
 * linear equation, modulo 2, for their signs. A sign that stays unknown is an atom whose square is
 * 1.
 *
 * <p>Where a factor is zero, either sign serves for it. So a product that is merely not negative
 * may settle the sign of one such factor, but must say nothing about the others.
 */
final class Signs {
  /** In a sign, the bit for a factor of -1. Each other bit stands for one polynomial's sign. */
  private static final int MINUS = 0;

  private final FractionField arithmetic;
  private final Map<Polynomial, Integer> bits = new LinkedHashMap<>();
  private final Map<Integer, BitSet> factsByHighestBit = new HashMap<>();
  private final Map<Integer, Polynomial> atomsByBit = new HashMap<>();

  private final Zeros zeros;
  // The bits whose sign was chosen for a factor that may be zero.
  private final BitSet chosen = new BitSet();
  private final boolean mayChoose;

  /** Starts with no facts. A proof by cases has already chosen signs, and may choose no others. */
  Signs(FractionField arithmetic, Zeros zeros, boolean mayChoose) {
    this.arithmetic = arithmetic;
    this.zeros = zeros;
    this.mayChoose = mayChoose;
  }

  /** Returns a number that grows with each new fact. */
  int knowledge() {
    return factsByHighestBit.size();
  }

  /** Notes that a fraction is positive, and not zero. */
  void assumePositive(Fraction fraction) {
    if (fraction.isZero()) {
      throw new NoProof("the formula is defined nowhere");
    }
    assumeSign(zeros.assumeNonzero(fraction));
  }

  /** Notes that a fraction has the sign 1, which holds of one that is zero too if so chosen. */
  void assumeSign(Fraction fraction) {
    assume(of(fraction));
  }

  /** Notes what follows from a fraction being positive or zero. */
  void assumeNotNegative(Fraction fraction) {
    BitSet sign = of(fraction);
    List<Polynomial> doubtful = mayVanish(fraction);
    if (doubtful.isEmpty()) {
      assume(sign);
    } else if (mayChoose && doubtful.size() == 1) {
      int bit = bit(doubtful.get(0));
      if (sign.get(bit) && factsByHighestBit.values().stream().noneMatch(fact -> fact.get(bit))) {
        chosen.set(bit);
        assume(sign);
      }
    }
  }

  /** Returns the factors that are not known to be other than zero. */
  List<Polynomial> mayVanish(Fraction fraction) {
    return fraction.factors().keySet().stream()
        .filter(factor -> fraction.power(factor) > 0 && !isNonzero(factor))
        .toList();
  }

  /** A sum of terms of one sign vanishes only where they all do. */
  private boolean isNonzero(Polynomial factor) {
    return zeros.isNonzero(factor)
        || (factor.size() > 1
            && signsOfTerms(factor).size() == 1
            && factor.terms().keySet().stream().map(Fraction::of).anyMatch(zeros::isNonzero));
  }

  /** Returns 1, -1, or a product of sign atoms. */
  Fraction sign(Fraction fraction) {
    Fraction product = Fraction.ONE;
    for (int bit : of(fraction).stream().toArray()) {
      product = bit == MINUS ? product.negate() : product.times(Fraction.factor(atom(bit)));
    }
    return product;
  }

  boolean isPositive(Fraction fraction) {
    return !fraction.isZero() && of(fraction).isEmpty();
  }

  boolean isSignAtom(Polynomial factor) {
    return atomsByBit.containsValue(factor);
  }

  /** Returns whether a sum in the fraction has a sign in it, as u + abs(u) does. */
  boolean jumps(Fraction fraction) {
    return fraction.factors().keySet().stream()
        .filter(factor -> factor.size() > 1)
        .flatMapToInt(Polynomial::atoms)
        .anyMatch(atom -> isSignAtom(Polynomial.atom(atom)));
  }

  private Polynomial atom(int bit) {
    return atomsByBit.computeIfAbsent(
        bit,
        unused -> {
          Polynomial atom = arithmetic.newRoot(2, Fraction.ONE);
          bits.put(atom, bit);
          zeros.assumeNonzero(Fraction.factor(atom));
          return atom;
        });
  }

  private BitSet of(Fraction fraction) {
    BitSet sign = new BitSet();
    sign.set(MINUS, fraction.coefficient().getNumerator().signum() < 0);
    fraction
        .factors()
        .forEach(
            (factor, power) -> {
              if (power % 2 != 0) {
                sign.flip(bit(factor));
                learnFromTerms(factor);
              }
            });
    return reduced(sign);
  }

  private int bit(Polynomial factor) {
    return bits.computeIfAbsent(factor, unused -> bits.size() + 1);
  }

  /** A sum of terms that all have one sign has that sign. */
  private void learnFromTerms(Polynomial factor) {
    if (factor.size() == 1 || chosen.get(bit(factor))) {
      return;
    }
    Set<BitSet> signs = signsOfTerms(factor);
    if (signs.size() == 1) {
      BitSet product = signs.iterator().next();
      product.flip(bit(factor));
      assume(reduced(product));
    }
  }

  private Set<BitSet> signsOfTerms(Polynomial factor) {
    Set<BitSet> signs = new HashSet<>();
    factor
        .terms()
        .forEach(
            (monomial, coefficient) ->
                signs.add(of(Fraction.of(monomial).times(new BigFraction(coefficient)))));
    return signs;
  }

  private void assume(BitSet positive) {
    if (positive.length() == MINUS + 1) {
      throw new NoProof("the formula is defined nowhere");
    }
    if (!positive.isEmpty()) {
      factsByHighestBit.put(positive.length() - 1, positive);
    }
  }

  private BitSet reduced(BitSet sign) {
    for (int bit = sign.length() - 1; bit > MINUS; bit = sign.previousSetBit(bit - 1)) {
      BitSet fact = factsByHighestBit.get(bit);
      if (fact != null) {
        sign.xor(fact);
      }
    }
    return sign;
  }
}
