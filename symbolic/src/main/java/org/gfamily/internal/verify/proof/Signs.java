package org.gfamily.internal.verify.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What is known about signs. Each fact says that a product of factors is positive, which is a
 * linear equation, modulo 2, for their signs. A sign that stays unknown is an atom whose square is
 * 1.
 */
final class Signs {
  /** In a sign, the bit for a factor of -1. Each other bit stands for one polynomial's sign. */
  private static final int MINUS = 0;

  private final FractionField arithmetic;
  private final Map<Polynomial, Integer> bits = new LinkedHashMap<>();
  private final Map<Integer, BitSet> factsByHighestBit = new HashMap<>();
  private final Map<Integer, Polynomial> atomsByBit = new HashMap<>();

  Signs(FractionField arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** Returns a number that grows with each new fact. */
  int knowledge() {
    return factsByHighestBit.size();
  }

  /** A factor such as u + abs(u) is zero on a whole region, and there says nothing of the rest. */
  boolean canAssume(Fraction fraction) {
    return !fraction.isZero() && !jumps(fraction.only((factor, power) -> factor.size() > 1));
  }

  /** Notes that a fraction is positive, except where it is zero. */
  void assumePositive(Fraction fraction) {
    if (!canAssume(fraction)) {
      throw new NoProof("the base of a power may vanish");
    }
    assume(of(fraction));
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

  private boolean jumps(Fraction fraction) {
    return fraction.factors().keySet().stream()
        .flatMapToInt(Polynomial::atoms)
        .anyMatch(atom -> isSignAtom(Polynomial.atom(atom)));
  }

  private Polynomial atom(int bit) {
    return atomsByBit.computeIfAbsent(
        bit,
        unused -> {
          Polynomial atom = arithmetic.newRoot(2, Fraction.ONE);
          bits.put(atom, bit);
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
    if (factor.size() == 1) {
      return;
    }
    Set<BitSet> signs = new HashSet<>();
    factor
        .terms()
        .forEach(
            (monomial, coefficient) ->
                signs.add(of(Fraction.of(monomial).times(new BigFraction(coefficient)))));
    if (signs.size() == 1) {
      BitSet product = signs.iterator().next();
      product.flip(bit(factor));
      assume(reduced(product));
    }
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
