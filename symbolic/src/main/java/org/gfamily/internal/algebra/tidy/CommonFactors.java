package org.gfamily.internal.algebra.tidy;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;

/** What can be taken out of a sum. */
final class CommonFactors {
  private CommonFactors() {}

  /** Returns the factors that can be seen in every term, and the common part of the numbers. */
  static Term shared(List<Term> terms) {
    Map<Expr, Terms> common = new LinkedHashMap<>(terms.get(0).powers());
    for (Term term : terms) {
      common.replaceAll((base, exponent) -> visible(exponent, term.exponentOf(base)));
    }
    return Term.of(number(terms), common);
  }

  /** Returns the factor that leaves no term with a denominator. */
  static Term lowest(List<Term> terms) {
    Map<Expr, Terms> common = new LinkedHashMap<>();
    for (Term term : terms) {
      term.powers().forEach(common::putIfAbsent);
    }
    for (Term term : terms) {
      common.replaceAll((base, exponent) -> least(exponent, term.exponentOf(base)));
    }
    return Term.of(number(terms), common);
  }

  private static Terms visible(Terms one, Terms other) {
    if (one.equals(other)) {
      return one;
    }
    Terms least = least(one, other);
    boolean hidden = least.isNumber() && !(one.isNumber() && other.isNumber());
    return hidden || least.list().stream().allMatch(Term::isNegative) ? Terms.ZERO : least;
  }

  /** Returns the exponent that has the lesser coefficient of each term: of 2a - 1 and a, a - 1. */
  private static Terms least(Terms one, Terms other) {
    return Terms.of(
        Stream.concat(one.list().stream(), other.list().stream())
            .map(Term::powers)
            .distinct()
            .map(
                powers -> {
                  BigFraction first = one.coefficientOf(powers);
                  BigFraction second = other.coefficientOf(powers);
                  return new Term(first.compareTo(second) < 0 ? first : second, powers);
                })
            .toList());
  }

  private static BigFraction number(List<Term> terms) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ZERO;
    for (Term term : terms) {
      numerator = numerator.gcd(term.coefficient().getNumerator());
      denominator = denominator.gcd(term.coefficient().getDenominator());
    }
    return new BigFraction(numerator, denominator);
  }
}
