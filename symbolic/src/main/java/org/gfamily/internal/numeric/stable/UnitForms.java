package org.gfamily.internal.numeric.stable;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rewrites sums in quantities u from (0, 1) over u and 1 - u, where their terms share a sign.
 *
 * <p>A polynomial of degree n becomes Σ b_k u^k (1 − u)^(n−k), its Bernstein form (Farouki and
 * Rajan, 1987).
 */
final class UnitForms {
  private static final int MAX_DEGREE = 12;

  private UnitForms() {}

  /** Returns the sum in a form that is accurate where its quantities reach 0 and 1, if any. */
  static Optional<Sum> rewrite(Sum sum) {
    Map<Product, Sum> coefficients = Brackets.coefficients(sum);
    Stream<Product> atoms =
        coefficients.keySet().stream()
            .flatMap(product -> product.factors().keySet().stream())
            .map(atom -> Sum.of(atom).product());
    return Stream.concat(coefficients.keySet().stream(), atoms)
        .distinct()
        .filter(UnitForms::isUnit)
        .flatMap(unit -> bernstein(coefficients, unit).stream())
        .findFirst()
        .or(() -> complements(coefficients));
  }

  /** The Bernstein form: (1 + t)G - tG^2 is (1 + t)G(1 - G) + G^2. */
  private static Optional<Sum> bernstein(Map<Product, Sum> coefficients, Product unit) {
    List<Sum> byPower = new ArrayList<>(Collections.nCopies(MAX_DEGREE + 1, Sum.ZERO));
    int degree = 0;
    for (Map.Entry<Product, Sum> term : coefficients.entrySet()) {
      int power = powerOf(unit, term.getKey());
      if (power < 0 || power > MAX_DEGREE) {
        return Optional.empty();
      }
      byPower.set(power, term.getValue());
      degree = Math.max(degree, power);
    }
    List<Sum> terms = new ArrayList<>();
    for (int j = 0; j <= degree; j++) {
      Sum weight = Sum.ZERO;
      for (int k = 0; k <= j; k++) {
        weight = weight.plus(byPower.get(k).times(Sum.of(IntMath.binomial(degree - k, j - k))));
      }
      terms.add(
          closed(weight)
              .times(Sum.of(unit.pow(Sum.of(j))))
              .times(Powers.pow(complement(unit), Sum.of(degree - j))));
    }
    Sum result = Sum.total(terms);
    boolean vanishesAtOne = terms.get(degree).isZero();
    // Of degree 1 and vanishing at 1, the sum is 1 - u itself.
    return (vanishesAtOne ? degree > 1 : result.isOneSigned())
        ? Optional.of(result)
        : Optional.empty();
  }

  /** Returns the whole k for which the product is unit^k, or a negative number. */
  private static int powerOf(Product unit, Product product) {
    Atom first = unit.factors().firstKey();
    Sum exponent = unit.exponentOf(first);
    Sum ratio =
        Sum.of(
            product
                .exponentOf(first)
                .coefficientOf(exponent.product())
                .divide(exponent.coefficient()));
    return unit.pow(ratio).equals(product) ? ratio.whole().orElse(-1) : -1;
  }

  /** For mixtures: 1 - pA - (1 - p)B is p(1 - A) + (1 - p)(1 - B). */
  private static Optional<Sum> complements(Map<Product, Sum> coefficients) {
    if (coefficients.size() < 3
        || !coefficients.keySet().stream()
            .allMatch(product -> product.isOne() || isUnit(product))) {
      return Optional.empty();
    }
    Sum result = closed(Sum.total(coefficients.values()));
    for (Map.Entry<Product, Sum> term : coefficients.entrySet()) {
      result = result.minus(closed(term.getValue()).times(complement(term.getKey())));
    }
    return Optional.of(result).filter(Sum::isOneSigned);
  }

  private static Sum closed(Sum coefficient) {
    return Brackets.close(coefficient.isTerm() ? coefficient : Brackets.openConstants(coefficient));
  }

  private static Sum complement(Product unit) {
    return Brackets.close(Sum.ONE.minus(Sum.of(unit)));
  }

  private static boolean isUnit(Product product) {
    return product.varies()
        && Sum.of(product).sign() == Sign.POSITIVE
        && Sum.ONE.minus(Sum.of(product)).sign() == Sign.POSITIVE;
  }
}
