package org.gfamily.internal.verify.proof;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A product of powers of atoms, which are known by number. Later atoms rank higher. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new int[0]);

  static final int MAX_EXPONENT = 1000;

  // By atom, with no zeros at the end.
  private final int[] exponents;
  private final int hash;

  private Monomial(int[] exponents) {
    int length = exponents.length;
    while (length > 0 && exponents[length - 1] == 0) {
      length--;
    }
    this.exponents = length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
    hash = Arrays.hashCode(this.exponents);
  }

  static Monomial of(int atom, int exponent) {
    int[] exponents = new int[atom + 1];
    exponents[atom] = exponent;
    return new Monomial(exponents);
  }

  int exponent(int atom) {
    return atom < exponents.length ? exponents[atom] : 0;
  }

  /** Returns the atoms that occur. */
  IntStream atoms() {
    return IntStream.range(0, exponents.length).filter(atom -> exponents[atom] != 0);
  }

  int degree() {
    return Arrays.stream(exponents).sum();
  }

  Monomial times(Monomial that) {
    return combine(that, Integer::sum);
  }

  Monomial over(Monomial divisor) {
    return combine(divisor, (a, b) -> a - b);
  }

  Monomial gcd(Monomial that) {
    return combine(that, Math::min);
  }

  boolean divides(Monomial that) {
    for (int atom = 0; atom < exponents.length; atom++) {
      if (exponents[atom] > that.exponent(atom)) {
        return false;
      }
    }
    return true;
  }

  private Monomial combine(Monomial that, IntBinaryOperator rule) {
    int[] result = new int[Math.max(exponents.length, that.exponents.length)];
    for (int atom = 0; atom < result.length; atom++) {
      result[atom] = rule.applyAsInt(exponent(atom), that.exponent(atom));
      if (result[atom] > MAX_EXPONENT) {
        throw new NoProof("the degree is too high");
      }
    }
    return new Monomial(result);
  }

  @Override
  public int compareTo(Monomial that) {
    int order = Integer.compare(exponents.length, that.exponents.length);
    for (int atom = exponents.length - 1; order == 0 && atom >= 0; atom--) {
      order = Integer.compare(exponents[atom], that.exponents[atom]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
