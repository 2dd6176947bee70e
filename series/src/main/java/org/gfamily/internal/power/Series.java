package org.gfamily.internal.power;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfamily.error.ComputationException;
import org.jspecify.annotations.Nullable;

/**
 * The first terms of a series in real powers of G, for G just above 0. Immutable.
 *
 * @param terms the terms that are not 0, by increasing exponent
 * @param order the exponent from which terms are unknown; null if there are no others
 * @param limit the most terms that this series, and any computed from it, keeps
 */
public record Series(
    List<Term> terms, @Nullable Scalar order, int limit, ScalarContext arithmetic) {
  /** The term {@code coefficient} × G^{@code exponent}. */
  public record Term(Scalar exponent, Scalar coefficient) {}

  /** Returns G itself. */
  public static Series variable(ScalarContext arithmetic, int limit) {
    Scalar one = arithmetic.number(1);
    return new Series(List.of(new Term(one, one)), null, limit, arithmetic);
  }

  /** Returns the series with these terms, less those that are 0 or beyond the order or limit. */
  public Series with(List<Term> sorted, @Nullable Scalar unknownFrom) {
    List<Term> kept = new ArrayList<>();
    for (Term term : sorted) {
      if (!term.coefficient.isZero() && isBelow(term.exponent, unknownFrom)) {
        if (kept.size() == limit) {
          return new Series(kept, term.exponent, limit, arithmetic);
        }
        kept.add(term);
      }
    }
    return new Series(kept, unknownFrom, limit, arithmetic);
  }

  private Series with(Map<Scalar, Scalar> sorted, @Nullable Scalar unknownFrom) {
    List<Term> all = new ArrayList<>();
    sorted.forEach((exponent, coefficient) -> all.add(new Term(exponent, coefficient)));
    return with(all, unknownFrom);
  }

  public Series constant(Scalar value) {
    return with(List.of(new Term(arithmetic.number(0), value)), null);
  }

  /** Returns whether the terms are the whole series. */
  public boolean isFinite() {
    return order == null;
  }

  /** Returns whether the coefficient of this power, and of all lower ones, is known. */
  public boolean reaches(Scalar exponent) {
    return isBelow(exponent, order);
  }

  /** Returns the value, if the series does not depend on G. */
  Optional<Scalar> asConstant() {
    return isFinite() && terms.stream().allMatch(term -> term.exponent.isZero())
        ? Optional.of(coefficient(0))
        : Optional.empty();
  }

  /** Returns the coefficient of a whole power. */
  public Scalar coefficient(int power) {
    Scalar exponent = arithmetic.number(power);
    if (!reaches(exponent)) {
      throw new NoSeries(NoSeries.Cause.TOO_FEW_TERMS);
    }
    int index =
        Collections.binarySearch(
            terms, new Term(exponent, exponent), Comparator.comparing(Term::exponent));
    return index >= 0 ? terms.get(index).coefficient : arithmetic.number(0);
  }

  /** Returns the coefficients of G^0 … G^last. */
  public List<Scalar> coefficients(int last) {
    return IntStream.rangeClosed(0, last).mapToObj(this::coefficient).toList();
  }

  /** Returns the first term of a series that is not exactly 0. */
  Term leading() {
    if (terms.isEmpty()) {
      throw isFinite()
          ? new ComputationException("the formula divides by zero at these parameters")
          : new NoSeries(NoSeries.Cause.TOO_FEW_TERMS);
    }
    return terms.get(0);
  }

  /** Returns whether the series is unbounded at G = 0. */
  boolean isUnbounded() {
    return !terms.isEmpty() && leading().exponent.signum() < 0;
  }

  public Series plus(Series that) {
    Map<Scalar, Scalar> sum = new TreeMap<>();
    for (Term term : Iterables.concat(terms, that.terms)) {
      sum.merge(term.exponent, term.coefficient, Scalar::plus);
    }
    return with(sum, least(order, that.order));
  }

  public Series plus(Scalar that) {
    return plus(constant(that));
  }

  public Series negate() {
    return map(term -> term.coefficient.negate());
  }

  public Series times(Scalar factor) {
    return factor.isZero() ? constant(factor) : map(term -> term.coefficient.times(factor));
  }

  public Series times(Series that) {
    Scalar unknownFrom = least(shifted(order, that.start()), shifted(that.order, start()));
    Map<Scalar, Scalar> product = new TreeMap<>();
    for (Term ours : terms) {
      for (Term theirs : that.terms) {
        Scalar exponent = ours.exponent.plus(theirs.exponent);
        if (!isBelow(exponent, unknownFrom)) {
          break;
        }
        product.merge(exponent, ours.coefficient.times(theirs.coefficient), Scalar::plus);
      }
    }
    return with(product, unknownFrom);
  }

  /** Returns this series times G^power. */
  Series shift(Scalar power) {
    return with(
        terms.stream().map(term -> new Term(term.exponent.plus(power), term.coefficient)).toList(),
        shifted(order, power));
  }

  /** Returns the series with each coefficient replaced. */
  Series map(Function<Term, Scalar> coefficient) {
    return with(
        terms.stream().map(term -> new Term(term.exponent, coefficient.apply(term))).toList(),
        order);
  }

  /** Returns the least exponent that may have a term; null for 0 itself. */
  private @Nullable Scalar start() {
    return terms.isEmpty() ? order : terms.get(0).exponent;
  }

  static boolean isBelow(Scalar exponent, @Nullable Scalar bound) {
    return bound == null || exponent.compareTo(bound) < 0;
  }

  static @Nullable Scalar least(@Nullable Scalar first, @Nullable Scalar second) {
    return first != null && isBelow(first, second) ? first : second;
  }

  private static @Nullable Scalar shifted(@Nullable Scalar bound, @Nullable Scalar by) {
    return bound == null || by == null ? null : bound.plus(by);
  }
}
