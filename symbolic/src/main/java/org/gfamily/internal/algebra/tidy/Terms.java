package org.gfamily.internal.algebra.tidy;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sum with like terms collected. The terms keep the order in which they came, which
 * equality ignores. An {@link Algebra} reads and writes these.
 */
public final class Terms {
  public static final Terms ZERO = of(List.of());
  public static final Terms ONE = of(BigFraction.ONE);

  private static final int WHOLE_BITS = 20;

  private final Map<ImmutableMap<Expr, Terms>, BigFraction> coefficients = new LinkedHashMap<>();
  private final ImmutableList<Term> list;
  private final int hash;

  private Terms(Collection<Term> terms) {
    terms.forEach(term -> coefficients.merge(term.powers(), term.coefficient(), BigFraction::add));
    coefficients.values().removeIf(BigFraction.ZERO::equals);
    list =
        coefficients.entrySet().stream()
            .map(entry -> new Term(entry.getValue(), entry.getKey()))
            .collect(toImmutableList());
    hash = coefficients.hashCode();
  }

  static Terms of(Collection<Term> terms) {
    return new Terms(terms);
  }

  static Terms of(Term term) {
    return of(List.of(term));
  }

  static Terms of(BigFraction number) {
    return of(new Term(number, ImmutableMap.of()));
  }

  /** Returns the sum. */
  public Terms plus(Terms that) {
    return of(ImmutableList.<Term>builder().addAll(list).addAll(that.list).build());
  }

  /** Returns the difference. */
  Terms minus(Terms that) {
    return plus(that.negate());
  }

  /** Returns the terms with their signs changed. */
  public Terms negate() {
    return of(list.stream().map(Term::negate).toList());
  }

  /** Returns the product, multiplied out. */
  Terms times(Terms that) {
    return of(list.stream().flatMap(term -> that.list.stream().map(term::times)).toList());
  }

  Terms times(Term factor) {
    return times(of(factor));
  }

  /** Returns whether there are no terms. */
  public boolean isZero() {
    return list.isEmpty();
  }

  ImmutableList<Term> list() {
    return list;
  }

  int count() {
    return list.size();
  }

  Term first() {
    return list.get(0);
  }

  boolean isNumber() {
    return list.stream().allMatch(term -> term.powers().isEmpty());
  }

  boolean isNegativeNumber() {
    return count() == 1 && isNumber() && first().isNegative();
  }

  /** Returns whether this is a whole number of moderate size. */
  boolean isWhole() {
    BigFraction number = coefficientOf(ImmutableMap.of());
    return isNumber()
        && number.getDenominator().equals(BigInteger.ONE)
        && number.getNumerator().bitLength() < WHOLE_BITS;
  }

  int whole() {
    return coefficientOf(ImmutableMap.of()).getNumerator().intValueExact();
  }

  BigFraction coefficientOf(ImmutableMap<Expr, Terms> powers) {
    return coefficients.getOrDefault(powers, BigFraction.ZERO);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that
        && hash == that.hash
        && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
