package org.gfamily.internal.radius;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.power.Scalar;

/**
 * A number times powers of atoms.
 *
 * @param powers the exponent, never 0, of each atom by its index in a {@link Factorization}
 */
record FactorProduct(Scalar coefficient, ImmutableSortedMap<Integer, Scalar> powers) {
  static FactorProduct of(Scalar coefficient) {
    return new FactorProduct(coefficient, ImmutableSortedMap.of());
  }

  static FactorProduct of(Scalar coefficient, Map<Integer, Scalar> powers) {
    return new FactorProduct(
        coefficient, ImmutableSortedMap.copyOf(Maps.filterValues(powers, e -> !e.isZero())));
  }

  FactorProduct times(FactorProduct that) {
    Map<Integer, Scalar> all = new HashMap<>(powers);
    that.powers.forEach((atom, exponent) -> all.merge(atom, exponent, Scalar::plus));
    return of(coefficient.times(that.coefficient), all);
  }

  FactorProduct times(Scalar factor) {
    return new FactorProduct(coefficient.times(factor), powers);
  }

  FactorProduct negate() {
    return new FactorProduct(coefficient.negate(), powers);
  }

  FactorProduct pow(Scalar exponent) {
    Scalar base = exponent.isWhole() ? coefficient : coefficient.abs();
    return of(base.pow(exponent), Maps.transformValues(powers, exponent::times));
  }

  FactorProduct over(FactorProduct that) {
    return times(that.pow(coefficient.arithmetic().number(-1)));
  }

  /** Returns the powers without the number. */
  FactorProduct unit() {
    return new FactorProduct(coefficient.arithmetic().number(1), powers);
  }

  Scalar exponentOf(int atom) {
    return requireNonNull(powers.getOrDefault(atom, coefficient.arithmetic().number(0)));
  }

  /** Returns the atom, if this is a multiple of one. */
  Optional<Integer> soleAtom() {
    return powers.size() == 1 && exponentOf(powers.firstKey()).plus(-1).isZero()
        ? Optional.of(powers.firstKey())
        : Optional.empty();
  }
}
