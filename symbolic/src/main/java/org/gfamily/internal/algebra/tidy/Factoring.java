package org.gfamily.internal.algebra.tidy;

import static java.util.Comparator.comparingDouble;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.gfamily.internal.algebra.symja.Symja;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/** Finds short ways to write a sum. */
public final class Factoring {
  private static final int MOST_TERMS = 60;

  /** Brackets around many terms are not worth a small saving. */
  private static final double LEAST_GAIN = 0.1;

  private static final int MOST_ROUNDS = 6;
  private static final int HIGHEST_OPENED_POWER = 4;

  /** Fewer terms than a product of two binomials are not worth starting Symja for. */
  private static final int FEWEST_TERMS_FOR_SYMJA = 4;

  private static final Duration SYMJA_LIMIT = Duration.ofSeconds(2);

  /** A sum written as one term times another sum. */
  private record Split(Terms outside, Terms inside) {}

  private final Algebra algebra;

  /** Works within one algebra. */
  public Factoring(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Brackets terms that share factors, wherever that makes the sum shorter. */
  public Terms grouped(Terms terms) {
    return grouped(terms, Function.identity());
  }

  /** Forms only groups that share a factor from the given part of their terms. */
  private Terms grouped(Terms terms, Function<Term, Term> part) {
    Terms sum = terms;
    for (Optional<List<Term>> group = bestGroup(sum, part);
        group.isPresent();
        group = bestGroup(sum, part)) {
      Term common = CommonFactors.shared(group.get());
      Terms inside = grouped(algebra.divided(Terms.of(group.get()), common));
      List<Term> rest = new ArrayList<>(sum.list());
      int place = rest.indexOf(group.get().get(0));
      rest.removeAll(group.get());
      rest.add(place, common.times(algebra.factor(inside)));
      sum = Terms.of(rest);
    }
    return sum;
  }

  private Optional<List<Term>> bestGroup(Terms sum, Function<Term, Term> part) {
    if (!isWorthShortening(sum)) {
      return Optional.empty();
    }
    Map<Object, List<Term>> groups = new LinkedHashMap<>();
    for (Term term : sum.list()) {
      part.apply(term)
          .powers()
          .forEach(
              (base, exponent) -> {
                groups.computeIfAbsent(base, key -> new ArrayList<>()).add(term);
                groups.computeIfAbsent(List.of(base, exponent), key -> new ArrayList<>()).add(term);
              });
    }
    return groups.values().stream()
        .filter(group -> group.size() > 1)
        .distinct()
        .filter(group -> !part.apply(CommonFactors.shared(group)).powers().isEmpty())
        .filter(group -> group.size() == sum.count() || !nestsPolynomial(group))
        .filter(group -> saving(group) > LEAST_GAIN * algebra.size(Terms.of(group)))
        .max(comparingDouble(this::saving));
  }

  private boolean isWorthShortening(Terms sum) {
    return sum.count() > 1 && sum.count() <= MOST_TERMS && algebra.effort.allowsPolish();
  }

  private double saving(List<Term> group) {
    Term common = CommonFactors.shared(group).part((base, exponent) -> true);
    Terms before = Terms.of(group);
    return algebra.size(before)
        - algebra.size(before.times(Term.ONE.over(common)))
        - algebra.size(Terms.of(common));
  }

  /** Nested brackets would shorten a polynomial, but nobody writes one so. */
  private boolean nestsPolynomial(List<Term> group) {
    Term common = CommonFactors.shared(group);
    return common.powers().keySet().stream()
        .allMatch(
            base ->
                base.op() == Op.VARIABLE
                    && common.exponentOf(base).isNumber()
                    && group.stream()
                        .anyMatch(term -> !term.exponentOf(base).equals(common.exponentOf(base))));
  }

  /** Returns the sum as one term if it is one, as 1/G + 1/(1 - G) is, and otherwise unchanged. */
  Terms collapsed(Terms terms) {
    return splits(terms).stream()
        .filter(split -> split.inside().count() <= 1)
        .map(split -> algebra.times(split.outside(), split.inside()))
        .filter(term -> algebra.size(term) <= algebra.size(terms))
        .min(comparingDouble(algebra::size))
        .orElse(terms);
  }

  /** Returns the sum as one fraction if that is about as short, and otherwise grouped. */
  public Terms shortest(Terms terms) {
    return preferring(shortestProduct(splits(terms)), terms, 1.1);
  }

  /** Returns the sum as one term, with each bracket of that term at its shortest. */
  Terms withShortBrackets(Terms terms) {
    return withBrackets(terms, this::shortest);
  }

  /** Returns a density as a product, whose log is a sum of simple terms; opens its brackets too. */
  public Terms asProduct(Terms terms) {
    return terms.count() == 1 ? withBrackets(terms, this::factored) : factored(terms);
  }

  private Terms withBrackets(Terms terms, UnaryOperator<Terms> change) {
    Term product = algebra.factor(terms);
    Terms result = Terms.of(product);
    for (Expr base : product.powers().keySet()) {
      if (Algebra.isBracket(base) && product.exponentOf(base).equals(Terms.ONE)) {
        result =
            algebra.times(
                result.times(Term.of(base, Terms.ONE.negate())), change.apply(algebra.read(base)));
      }
    }
    return result;
  }

  /** Tries harder to make a product of a sum, with Symja if need be. */
  public Terms factored(Terms terms) {
    List<Split> splits = splits(terms);
    Split last = splits.get(splits.size() - 1);
    if (last.inside().count() >= FEWEST_TERMS_FOR_SYMJA && isWorthShortening(last.inside())) {
      Symja.within(SYMJA_LIMIT)
          .factor(algebra.write(last.inside()))
          .ifPresent(factors -> splits.add(new Split(last.outside(), algebra.read(factors))));
    }
    return preferring(shortestProduct(splits), terms, 2);
  }

  private Terms preferring(Terms product, Terms sum, double allowance) {
    Terms grouped = grouped(sum);
    return algebra.size(product) <= allowance * algebra.size(grouped) ? product : grouped;
  }

  private Terms shortestProduct(List<Split> splits) {
    return splits.stream()
        .map(split -> algebra.times(split.outside(), grouped(split.inside())))
        .min(comparingDouble(algebra::size))
        .orElseThrow();
  }

  /** Takes out what is common and opens the brackets of the rest, by turns. */
  private List<Split> splits(Terms terms) {
    List<Split> splits = new ArrayList<>();
    Terms outside = Terms.ONE;
    Terms inside = terms;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!isWorthShortening(inside)) {
        splits.add(new Split(outside, inside));
        break;
      }
      Term common = CommonFactors.lowest(inside.list());
      outside = outside.times(common);
      Terms rest = inside.times(Term.ONE.over(common));
      algebra.effort.spend(rest);
      for (Terms form : formsOf(rest)) {
        splits.add(new Split(outside, form));
      }
      // Brackets with fractions go first, since the others may cancel their denominators.
      inside = expanded(rest, this::hasDenominator);
      inside = inside.equals(rest) ? expanded(rest, base -> true) : inside;
      if (inside.equals(rest)) {
        break;
      }
    }
    return splits;
  }

  private boolean hasDenominator(Expr bracket) {
    return algebra.read(bracket).list().stream()
        .flatMap(term -> term.powers().values().stream())
        .anyMatch(Terms::isNegativeNumber);
  }

  /** Returns a sum as it is, and with each variable that has a complement put in terms of that. */
  private List<Terms> formsOf(Terms sum) {
    List<Terms> forms = new ArrayList<>(List.of(sum));
    sum.list().stream()
        .flatMap(term -> term.powers().keySet().stream())
        .distinct()
        .filter(base -> algebra.complementaryVariable(base).isPresent())
        .forEach(variable -> forms.add(without(variable, sum)));
    return forms;
  }

  /** Replaces whole positive powers of a variable by those of 1 minus its complement. */
  Terms without(Expr variable, Terms sum) {
    return opened(
        sum,
        base ->
            algebra
                .complementaryVariable(base)
                .filter(other -> base.equals(variable))
                .map(other -> Terms.ONE.minus(Algebra.atom(other))));
  }

  /** Multiplies out the chosen brackets, one level deep, unless that gives too many terms. */
  Terms expanded(Terms sum, Predicate<Expr> chosen) {
    return opened(
        sum,
        base -> Optional.of(base).filter(Algebra::isBracket).filter(chosen).map(algebra::read));
  }

  private static Terms opened(Terms sum, Function<Expr, Optional<Terms>> content) {
    Terms total = Terms.ZERO;
    for (Term term : sum.list()) {
      Terms product = Terms.of(term);
      for (Expr base : term.powers().keySet()) {
        Terms exponent = term.exponentOf(base);
        int count =
            exponent.isWhole() && exponent.whole() <= HIGHEST_OPENED_POWER ? exponent.whole() : 0;
        Optional<Terms> inside = content.apply(base);
        for (int i = 0; i < count && inside.isPresent(); i++) {
          product = product.times(Term.of(base, Terms.ONE.negate())).times(inside.get());
          if (total.count() + product.count() > MOST_TERMS) {
            return sum;
          }
        }
      }
      total = total.plus(product);
    }
    return total;
  }

  /**
   * Returns the sum over a sample of {@code size} observations, with every factor that is the same
   * for all of them taken outside.
   *
   * @param varying the variables that differ between observations
   */
  public Terms summed(Terms terms, Set<Expr> varying, Expr size) {
    Function<Term, Term> varyingPart =
        term -> term.part((base, exponent) -> algebra.mentions(base, exponent, varying));
    Map<Term, Terms> weights = new LinkedHashMap<>();
    for (Term term : terms.list()) {
      Term summand = varyingPart.apply(term);
      weights.merge(summand, algebra.opened(term.over(summand)), Terms::plus);
    }
    Terms constants = grouped(weights.getOrDefault(Term.ONE, Terms.ZERO));
    weights.remove(Term.ONE);
    List<Term> collected = new ArrayList<>();
    weights.forEach((summand, weight) -> collected.add(summand.times(algebra.factor(weight))));

    Terms total = constants.times(Term.of(size, Terms.ONE));
    // A group that shares only a constant would put unrelated terms under one sum.
    for (Term term : grouped(Terms.of(collected), varyingPart).list()) {
      Term summand = varyingPart.apply(term);
      total = total.plus(algebra.call(Op.SUM, algebra.opened(summand)).times(term.over(summand)));
    }
    return total;
  }
}
