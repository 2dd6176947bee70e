package org.gfamily.internal.numeric.stable;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.jspecify.annotations.Nullable;

/** Distinct products with rational coefficients. A sum of just one is called a term. */
final class Sum implements Comparable<Sum> {
  /** A sampled sum this much smaller than its terms may be rounding error. */
  static final double NOISE = 1e-9;

  /** Whole powers of a number up to this many bits are worked out. */
  private static final int MAX_BITS = 4096;

  private static final Comparator<Iterable<Product>> BY_PRODUCTS =
      Comparators.lexicographical(Comparator.<Product>naturalOrder());
  private static final Comparator<Iterable<BigFraction>> BY_COEFFICIENTS =
      Comparators.lexicographical(Comparator.<BigFraction>naturalOrder());

  private static final Product EMPTY = new Product(Map.of());

  static final Sum ZERO = new Sum(Map.of());
  static final Sum ONE = of(1);
  static final Sum MINUS_ONE = of(-1);
  static final Sum HALF = of(BigFraction.ONE_HALF);

  private final SortedMap<Product, BigFraction> terms = new TreeMap<>();
  private final boolean varies;
  private final int hash;

  // Most sums are passing results that need neither.
  private @Nullable Expr key;
  private volatile double @Nullable [] samples;

  private Sum(Map<Product, BigFraction> coefficients) {
    boolean anyVaries = false;
    for (Map.Entry<Product, BigFraction> term : coefficients.entrySet()) {
      if (term.getValue().getNumerator().signum() != 0) {
        terms.put(term.getKey(), term.getValue());
        anyVaries |= term.getKey().varies();
      }
    }
    varies = anyVaries;
    hash = terms.hashCode();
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
      Optional<Integer> whole = base.isNumber() ? factor.getValue().whole() : Optional.empty();
      if (whole.isPresent() && canRaise(base.value(), whole.get())) {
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
    SortedMap<Product, BigFraction> all = new TreeMap<>(terms);
    all.replaceAll((product, value) -> value.negate());
    return new Sum(all);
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
    return term.equals(ONE)
        ? this
        : times(of(term.coefficient().reciprocal(), term.product().pow(MINUS_ONE)));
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
    return isZero() ? BigFraction.ZERO : coefficientOf(terms.firstKey());
  }

  BigFraction coefficientOf(Product product) {
    return terms.getOrDefault(product, BigFraction.ZERO);
  }

  /** Returns the product of the first term. */
  Product product() {
    return isZero() ? EMPTY : terms.firstKey();
  }

  /** Returns the factors of the first term. */
  SortedMap<Atom, Sum> factors() {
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
    return Sign.of(samples());
  }

  /** Returns whether all terms keep the same sign, so that adding them loses no digits. */
  boolean isOneSigned() {
    List<Sign> signs = terms().stream().map(Sum::sign).distinct().toList();
    return signs.size() == 1 && signs.get(0) != Sign.VARYING;
  }

  /** Returns the values at the sample points, in an array that must not be changed. */
  double[] samples() {
    double[] known = samples;
    if (known == null) {
      known = new double[LogForms.SAMPLES];
      double[] sizes = new double[known.length];
      for (Map.Entry<Product, BigFraction> term : terms.entrySet()) {
        double coefficient = Expr.number(term.getValue()).doubleValue();
        double[] values = term.getKey().samples();
        for (int i = 0; i < known.length; i++) {
          known[i] += coefficient * values[i];
          sizes[i] += Math.abs(coefficient * values[i]);
        }
      }
      for (int i = 0; i < known.length; i++) {
        known[i] = Math.abs(known[i]) < NOISE * sizes[i] ? Double.NaN : Sign.trusted(known[i]);
      }
      samples = known;
    }
    return known;
  }

  /** Returns an expression that no other sum has. */
  Expr key() {
    Expr known = key;
    if (known == null) {
      known = Expr.ZERO;
      for (Map.Entry<Product, BigFraction> term : terms.entrySet()) {
        known =
            Expr.of(
                Op.ADD,
                known,
                Expr.of(Op.MULTIPLY, Expr.number(term.getValue()), term.getKey().key()));
      }
      key = known;
    }
    return known;
  }

  @Override
  public int compareTo(Sum that) {
    int byProducts = BY_PRODUCTS.compare(terms.keySet(), that.terms.keySet());
    return byProducts != 0
        ? byProducts
        : BY_COEFFICIENTS.compare(terms.values(), that.terms.values());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sum that && hash == that.hash && compareTo(that) == 0);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
