package org.gfamily.internal.numeric.stable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;

/** Putting sums into brackets, multiplying brackets out, and collecting like terms. */
final class Brackets {
  /** Nothing is multiplied out past this many terms. */
  private static final int MAX_TERMS = 200;

  private static final int MAX_POWER = 12;

  private Brackets() {}

  /** Returns the sum as one term: its common factor times a bracket in a canonical scaling. */
  static Sum close(Sum sum) {
    if (sum.size() <= 1) {
      return sum;
    }
    Sum common = commonFactor(sum.terms());
    Sum rest = sum.over(common);
    Sum scale = Sum.of(rest.coefficient());
    if (rest.over(scale).sign() == Sign.NEGATIVE) {
      scale = scale.negate();
    }
    return common.times(scale).times(Sum.of(Atom.bracket(rest.over(scale))));
  }

  /** Returns the product that all the terms hold: of G^(2a) and G^a S, it is G^a. */
  static Sum commonFactor(List<Sum> terms) {
    Map<Atom, Sum> common = new HashMap<>(terms.get(0).factors());
    for (Sum term : terms) {
      common.replaceAll((atom, exponent) -> sharedPart(exponent, term.product().exponentOf(atom)));
    }
    return Sum.of(new Product(common));
  }

  private static Sum sharedPart(Sum a, Sum b) {
    List<Sum> shared = new ArrayList<>();
    for (Sum term : a.terms()) {
      BigFraction ours = term.coefficient();
      BigFraction theirs = b.coefficientOf(term.product());
      if (ours.getNumerator().signum() == theirs.getNumerator().signum()) {
        shared.add(Sum.of(ours.abs().compareTo(theirs.abs()) < 0 ? ours : theirs, term.product()));
      }
    }
    return Sum.total(shared);
  }

  /** Returns the product that clears the sum of negative numeric exponents. */
  static Sum denominator(Sum sum) {
    Map<Atom, Sum> powers = new HashMap<>();
    for (Sum term : sum.terms()) {
      term.factors()
          .forEach(
              (atom, exponent) -> {
                if (exponent.isNumber() && exponent.sign() == Sign.NEGATIVE) {
                  powers.merge(
                      atom,
                      exponent.negate(),
                      (a, b) -> a.coefficient().compareTo(b.coefficient()) > 0 ? a : b);
                }
              });
    }
    return Sum.of(new Product(powers));
  }

  /** Multiplies out the most deeply nested bracket, if there is one and the result is small. */
  static Optional<Sum> openOne(Sum sum, Predicate<Atom> eligible) {
    return sum.terms().stream()
        .flatMap(
            term -> term.factors().keySet().stream().filter(atom -> powerToOpen(term, atom) > 0))
        .filter(eligible)
        .max(Comparator.naturalOrder())
        .flatMap(bracket -> open(sum, bracket));
  }

  /** Multiplies out the brackets that hold parameters alone. */
  static Sum openConstants(Sum sum) {
    return openOne(sum, bracket -> !bracket.varies()).map(Brackets::openConstants).orElse(sum);
  }

  private static int powerToOpen(Sum term, Atom atom) {
    return atom.isBracket()
        ? term.product().exponentOf(atom).whole().filter(power -> power <= MAX_POWER).orElse(0)
        : 0;
  }

  private static Optional<Sum> open(Sum sum, Atom bracket) {
    List<Sum> parts = new ArrayList<>();
    int size = 0;
    for (Sum term : sum.terms()) {
      int power = Math.max(0, powerToOpen(term, bracket));
      Sum part = term.over(Sum.of(bracket, Sum.of(power)));
      for (int i = 0; i < power; i++) {
        if (size + part.size() * bracket.arg(0).size() > MAX_TERMS) {
          return Optional.empty();
        }
        part = part.times(bracket.arg(0));
      }
      parts.add(part);
      size += part.size();
    }
    return Optional.of(Sum.total(parts));
  }

  /** Returns the coefficient, in the parameters, of each distinct varying product. */
  static Map<Product, Sum> coefficients(Sum sum) {
    Map<Product, Sum> coefficients = new LinkedHashMap<>();
    for (Sum term : sum.terms()) {
      Product varying =
          term.product().filter((atom, exponent) -> atom.varies() || exponent.varies());
      coefficients.merge(varying, term.over(Sum.of(varying)), (a, b) -> openConstants(a.plus(b)));
    }
    coefficients.values().removeIf(Sum::isZero);
    return coefficients;
  }

  /** Joins the terms that differ in their parameters alone: G + tG becomes (1 + t)G. */
  static Sum collect(Sum sum) {
    return !sum.varies()
        ? sum
        : Sum.total(
            coefficients(sum).entrySet().stream()
                .map(like -> close(like.getValue()).times(Sum.of(like.getKey())))
                .toList());
  }
}
