package org.gfamily.internal.stable;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.expr.Op;
import org.jspecify.annotations.Nullable;

/** Atoms, each to a power. Only a positive atom has an exponent other than a whole number. */
final class Product implements Comparable<Product> {
  private final ImmutableSortedMap<Atom, Sum> factors;
  private final Expr key;

  Product(Map<Atom, Sum> factors) {
    this.factors =
        ImmutableSortedMap.copyOf(Maps.filterValues(factors, exponent -> !exponent.isZero()));
    Expr all = Expr.ONE;
    for (Map.Entry<Atom, Sum> factor : this.factors.entrySet()) {
      all =
          Expr.of(
              Op.MULTIPLY, all, Expr.of(Op.POWER, factor.getKey().key(), factor.getValue().key()));
    }
    key = all;
  }

  /** Returns the exponent of each atom. */
  ImmutableSortedMap<Atom, Sum> factors() {
    return factors;
  }

  Sum exponentOf(Atom atom) {
    return factors.getOrDefault(atom, Sum.ZERO);
  }

  boolean isOne() {
    return factors.isEmpty();
  }

  boolean varies() {
    return factors.entrySet().stream()
        .anyMatch(factor -> factor.getKey().varies() || factor.getValue().varies());
  }

  Product times(Product that) {
    SortedMap<Atom, Sum> all = new TreeMap<>(factors);
    that.factors.forEach((atom, exponent) -> all.merge(atom, exponent, Sum::plus));
    return new Product(all);
  }

  Product pow(Sum exponent) {
    return new Product(Maps.transformValues(factors, exponent::times));
  }

  Product filter(BiPredicate<Atom, Sum> kept) {
    return new Product(
        Maps.filterEntries(factors, factor -> kept.test(factor.getKey(), factor.getValue())));
  }

  double sample(int index) {
    // In logarithms, so that x^k / scale^k has a value where neither power does.
    double log = 0;
    double sign = 1;
    for (Map.Entry<Atom, Sum> factor : factors.entrySet()) {
      double base = factor.getKey().sample(index);
      double exponent = factor.getValue().sample(index);
      log += exponent * Math.log(Math.abs(base));
      sign *= base < 0 ? Math.pow(-1, exponent) : 1;
    }
    return sign * Math.exp(log);
  }

  Expr key() {
    return key;
  }

  @Override
  public int compareTo(Product that) {
    return key.compareTo(that.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
