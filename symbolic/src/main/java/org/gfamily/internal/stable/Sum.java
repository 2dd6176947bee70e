package org.gfamily.internal.stable;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.expr.Op;
import org.jspecify.annotations.Nullable;

/** Distinct products with rational coefficients. A sum of just one is called a term. */
final class Sum {
  /** A sampled sum this much smaller than its terms may be rounding error. */
  static final double NOISE = 1e-9;

  /** Whole powers of a number up to this many bits are worked out. */
  private static final int MAX_BITS = 4096;

  private static final Product EMPTY = new Product(Map.of());

  static final Sum ZERO = new Sum(Map.of());
  static final Sum ONE = of(1);
  static final Sum HALF = of(BigFraction.ONE_HALF);

  private final ImmutableSortedMap<Product, BigFraction> terms;
  private final Expr key;
  private final boolean varies;
  private double @Nullable [] samples;

  private Sum(Map<Product, BigFraction> terms) {
    this.terms =
        ImmutableSortedMap.copyOf(
            Maps.filterValues(terms, value -> value.getNumerator().signum() != 0));
    Expr all = Expr.ZERO;
    boolean anyVaries = false;
    for (Map.Entry<Product, BigFraction> term : this.terms.entrySet()) {
      all =
          Expr.of(
              Op.ADD, all, Expr.of(Op.MULTIPLY, Expr.number(term.getValue()), term.getKey().key()));
      anyVaries |= term.getKey().varies();
    }
    key = all;
    varies = anyVaries;
  }

  static Sum of(int value) {
    return of(new BigFraction(value));
  }

  static Sum of(BigFraction value) {
    return new Sum(Map.of(EMPTY, value));
  }

  static Sum of(Atom atom) {
    return of(atom, ONE);
  }

  static Sum of(Atom atom, Sum exponent) {
    return of(new Product(Map.of(atom, exponent)));
  }

  static Sum of(Product product) {
    return of(BigFraction.ONE, product);
  }

  static Sum of(BigFraction coefficient, Product product) {
    for (Map.Entry<Atom, Sum> factor : product.factors().entrySet()) {
      Expr base = factor.getKey().key();
      Optional<Integer> whole = factor.getValue().whole();
      if (base.isNumber() && whole.isPresent() && canRaise(base.value(), whole.get())) {
        return of(
            coefficient.multiply(base.value().pow(whole.get())),
            product.filter((atom, exponent) -> !atom.key().equals(base)));
      }
    }
    return new Sum(Map.of(product, coefficient));
  }

  private static boolean canRaise(BigFraction base, int exponent) {
    return (long) Math.abs(exponent)
            * (base.getNumerator().bitLength() + base.getDenominator().bitLength())
        <= MAX_BITS;
  }

  static Sum total(Collection<Sum> sums) {
    Map<Product, BigFraction> all = new HashMap<>();
    sums.forEach(
        sum -> sum.terms.forEach((product, value) -> all.merge(product, value, BigFraction::add)));
    return new Sum(all);
  }

  Sum plus(Sum that) {
    return total(List.of(this, that));
  }

  Sum minus(Sum that) {
    return plus(that.negate());
  }

  Sum negate() {
    return new Sum(Maps.transformValues(terms, BigFraction::negate));
  }

  /** Multiplies out. */
  Sum times(Sum that) {
    if (equals(ONE) || that.equals(ONE)) {
      return equals(ONE) ? that : this;
    }
    List<Sum> products = new ArrayList<>();
    terms.forEach(
        (a, p) -> that.terms.forEach((b, q) -> products.add(of(p.multiply(q), a.times(b)))));
    return products.size() == 1 ? products.get(0) : total(products);
  }

  /** Divides by a term. */
  Sum over(Sum term) {
    return times(of(term.coefficient().reciprocal(), term.product().pow(ONE.negate())));
  }

  int size() {
    return terms.size();
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isTerm() {
    return terms.size() == 1;
  }

  /** Returns the terms; a constant one comes first. */
  List<Sum> terms() {
    return isTerm()
        ? List.of(this)
        : terms.entrySet().stream().map(term -> new Sum(Map.ofEntries(term))).toList();
  }

  /** Returns the coefficient of the first term. */
  BigFraction coefficient() {
    return isZero() ? BigFraction.ZERO : terms.values().asList().get(0);
  }

  BigFraction coefficientOf(Product product) {
    return terms.getOrDefault(product, BigFraction.ZERO);
  }

  /** Returns the product of the first term. */
  Product product() {
    return isZero() ? EMPTY : terms.keySet().first();
  }

  /** Returns the factors of the first term. */
  ImmutableSortedMap<Atom, Sum> factors() {
    return product().factors();
  }

  boolean isNumber() {
    return size() <= 1 && product().isOne();
  }

  /** Returns the value, if it is a whole number of moderate size. */
  Optional<Integer> whole() {
    BigFraction value = coefficient();
    return isNumber()
            && value.getDenominator().bitLength() == 1
            && value.getNumerator().bitLength() < 31
        ? Optional.of(value.intValue())
        : Optional.empty();
  }

  /** Returns the atom, if this is a multiple of one. */
  Optional<Atom> soleAtom() {
    return isTerm() && factors().size() == 1 && factors().containsValue(ONE)
        ? Optional.of(factors().firstKey())
        : Optional.empty();
  }

  boolean varies() {
    return varies;
  }

  Sign sign() {
    if (isTerm() && factors().keySet().stream().allMatch(Atom::isPositive)) {
      return coefficient().getNumerator().signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    return Sign.of(this::sample);
  }

  /** Returns whether all terms keep the same sign, so that adding them loses no digits. */
  boolean isOneSigned() {
    List<Sign> signs = terms().stream().map(Sum::sign).distinct().toList();
    return signs.size() == 1 && signs.get(0) != Sign.VARYING;
  }

  double sample(int index) {
    double[] known = samples;
    if (known == null) {
      known = new double[LogForms.SAMPLES];
      double[] sizes = new double[LogForms.SAMPLES];
      for (Map.Entry<Product, BigFraction> term : terms.entrySet()) {
        double coefficient = Expr.number(term.getValue()).doubleValue();
        for (int i = 0; i < known.length; i++) {
          double value = coefficient * term.getKey().sample(i);
          known[i] += value;
          sizes[i] += Math.abs(value);
        }
      }
      for (int i = 0; i < known.length; i++) {
        known[i] = Math.abs(known[i]) < NOISE * sizes[i] ? Double.NaN : Sign.trusted(known[i]);
      }
      samples = known;
    }
    return known[index];
  }

  Expr key() {
    return key;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
