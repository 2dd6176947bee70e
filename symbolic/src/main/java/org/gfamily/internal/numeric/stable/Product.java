package org.gfamily.internal.numeric.stable;

import com.google.common.collect.Comparators;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.jspecify.annotations.Nullable;

/** Atoms, each to a power. Only a positive atom has an exponent other than a whole number. */
final class Product implements Comparable<Product> {
  private static final Comparator<Iterable<Atom>> BY_ATOMS =
      Comparators.lexicographical(Comparator.<Atom>naturalOrder());
  private static final Comparator<Iterable<Sum>> BY_EXPONENTS =
      Comparators.lexicographical(Comparator.<Sum>naturalOrder());

  private final SortedMap<Atom, Sum> factors = new TreeMap<>();
  private final boolean varies;
  private final int hash;

  Product(Map<Atom, Sum> powers) {
    boolean anyVaries = false;
    for (Map.Entry<Atom, Sum> factor : powers.entrySet()) {
      if (!factor.getValue().isZero()) {
        factors.put(factor.getKey(), factor.getValue());
        anyVaries |= factor.getKey().varies() || factor.getValue().varies();
      }
    }
    varies = anyVaries;
    hash = factors.hashCode();
  }

  /** Returns the exponent of each atom. */
  SortedMap<Atom, Sum> factors() {
    return Collections.unmodifiableSortedMap(factors);
  }

  Sum exponentOf(Atom atom) {
    return factors.getOrDefault(atom, Sum.ZERO);
  }

  boolean isOne() {
    return factors.isEmpty();
  }

  boolean varies() {
    return varies;
  }

  Product times(Product that) {
    if (isOne() || that.isOne()) {
      return isOne() ? that : this;
    }
    SortedMap<Atom, Sum> all = new TreeMap<>(factors);
    that.factors.forEach((atom, exponent) -> all.merge(atom, exponent, Sum::plus));
    return new Product(all);
  }

  Product pow(Sum exponent) {
    SortedMap<Atom, Sum> all = new TreeMap<>(factors);
    all.replaceAll((atom, power) -> exponent.times(power));
    return new Product(all);
  }

  Product filter(BiPredicate<Atom, Sum> kept) {
    SortedMap<Atom, Sum> all = new TreeMap<>(factors);
    all.entrySet().removeIf(factor -> !kept.test(factor.getKey(), factor.getValue()));
    return new Product(all);
  }

  double[] samples() {
    // In logarithms, so that x^k / scale^k has a value where neither power does.
    double[] logs = new double[LogForms.SAMPLES];
    boolean[] negative = new boolean[logs.length];
    for (Map.Entry<Atom, Sum> factor : factors.entrySet()) {
      double[] bases = factor.getKey().samples();
      double[] exponents = factor.getValue().samples();
      for (int i = 0; i < logs.length; i++) {
        logs[i] += exponents[i] * Math.log(Math.abs(bases[i]));
        negative[i] ^= bases[i] < 0 && exponents[i] % 2 != 0;
      }
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] = negative[i] ? -Math.exp(logs[i]) : Math.exp(logs[i]);
    }
    return logs;
  }

  Expr key() {
    Expr key = Expr.ONE;
    for (Map.Entry<Atom, Sum> factor : factors.entrySet()) {
      key =
          Expr.of(
              Op.MULTIPLY, key, Expr.of(Op.POWER, factor.getKey().key(), factor.getValue().key()));
    }
    return key;
  }

  /** The empty product comes first. */
  @Override
  public int compareTo(Product that) {
    int byAtoms = BY_ATOMS.compare(factors.keySet(), that.factors.keySet());
    return byAtoms != 0 ? byAtoms : BY_EXPONENTS.compare(factors.values(), that.factors.values());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that && hash == that.hash && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
