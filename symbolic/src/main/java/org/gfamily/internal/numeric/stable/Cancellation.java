package org.gfamily.internal.numeric.stable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Op;

/** Replaces differences that lose digits by products, and by sums whose terms share a sign. */
final class Cancellation {
  /** How many brackets of one sum are multiplied out in search of a better form. */
  private static final int MAX_STEPS = 20;

  /** How many sums of one layer are searched; it bounds the time on any formula. */
  private static final int MAX_SEARCHES = 400;

  /** One way to write a sum: a factor times a simpler sum. */
  private record Form(Sum factor, Sum sum) {
    Form with(Sum other) {
      return new Form(factor, other);
    }

    Sum term() {
      return factor.times(Brackets.close(sum));
    }
  }

  private final Predicate<Atom> isGiven;
  private final Map<Atom, Sum> settled = new HashMap<>();

  /** Takes the test for atoms whose logarithm is given accurately: G and 1 - G. */
  Cancellation(Predicate<Atom> isGiven) {
    this.isGiven = isGiven;
  }

  /** Returns the sum as one term with its brackets rewritten; arguments of functions are left. */
  Sum settle(Sum sum) {
    Sum term = Brackets.close(sum);
    Sum result = Sum.of(term.coefficient());
    for (Map.Entry<Atom, Sum> factor : term.factors().entrySet()) {
      Atom atom = factor.getKey();
      result =
          result.times(
              Powers.pow(atom.isBracket() ? settle(atom) : Sum.of(atom), factor.getValue()));
    }
    return dividesByZero(result) ? withZerosCancelled(result) : result;
  }

  /** Returns u - 1 as a term that is accurate near u = 1, if there is one besides expm1(log u). */
  Optional<Sum> distanceFromOne(Sum u) {
    Sum distance = settle(u.minus(Sum.ONE));
    boolean circular = distance.isZero() || isExpm1(distance) || isExpm1(distance.over(settle(u)));
    return circular || distance.factors().keySet().stream().anyMatch(this::cancels)
        ? Optional.empty()
        : Optional.of(distance);
  }

  private static boolean isExpm1(Sum term) {
    return term.coefficient().abs().equals(BigFraction.ONE)
        && term.soleAtom().filter(atom -> atom.op() == Op.EXPM1).isPresent();
  }

  private boolean cancels(Atom atom) {
    return atom.isBracket()
        && atom.varies()
        && !isGiven.test(atom)
        && !atom.arg(0).isOneSigned()
        && !isPlain(atom.arg(0));
  }

  /** Returns whether the terms are whole powers of leaves, whose difference is best left alone. */
  static boolean isPlain(Sum sum) {
    return sum.terms().stream()
        .allMatch(
            term ->
                term.factors().entrySet().stream()
                    .allMatch(
                        factor ->
                            factor.getKey().isLeaf() && factor.getValue().whole().isPresent()));
  }

  /** Returns whether the term has a denominator that can vanish. */
  static boolean dividesByZero(Sum term) {
    return term.factors().entrySet().stream()
        .anyMatch(
            factor -> !factor.getKey().isPositive() && factor.getValue().sign() == Sign.NEGATIVE);
  }

  private Sum settle(Atom bracket) {
    Sum result = settled.get(bracket);
    if (result != null) {
      return result;
    }
    // A form that leads back to this bracket finds it as it is.
    settled.put(bracket, Sum.of(bracket));
    if (isGiven.test(bracket)) {
      return Sum.of(bracket);
    }
    Sum sum = bracket.arg(0);
    Optional<Sum> better =
        sum.size() > 1 && settled.size() < MAX_SEARCHES ? search(sum) : Optional.empty();
    result =
        better
            .filter(term -> !term.equals(Sum.of(bracket)))
            .map(this::settle)
            .orElseGet(
                () ->
                    Brackets.close(
                        Sum.total(
                            Brackets.collect(sum).terms().stream().map(this::settle).toList())));
    settled.put(bracket, result);
    return result;
  }

  private Optional<Sum> search(Sum sum) {
    List<Form> forms = forms(withEqualExponentialsAlike(sum));
    Optional<Form> shortest =
        forms.stream()
            .flatMap(form -> withoutDifference(form.sum()).map(form::with).stream())
            .min(Comparator.comparingInt(form -> form.sum().size()));
    if (shortest.isPresent() && !isComplementOfPower(sum)) {
      return shortest.map(Form::term);
    }
    return (isComplementOfPower(sum) ? forms.stream().limit(1) : forms.stream())
        .filter(form -> isDifference(form.sum()))
        .reduce((earlier, later) -> later)
        .or(
            () ->
                Optional.of(byExponentials(forms.get(forms.size() - 1)))
                    .filter(form -> isDifference(form.sum())))
        .map(
            form ->
                (isPlain(form.sum()) && !isComplementOfPower(sum)
                        ? form
                        : form.with(throughExpm1(form.sum())))
                    .term());
  }

  /** Two exponentials can be equal although their exponents are bracketed differently. */
  private Sum withEqualExponentialsAlike(Sum sum) {
    Sum first = sum.product().exponentOf(Atom.EULER);
    return first.isZero()
        ? sum
        : Sum.total(
            sum.terms().stream()
                .map(
                    term -> {
                      Sum difference = first.minus(term.product().exponentOf(Atom.EULER));
                      List<Form> forms = forms(difference);
                      return forms.get(forms.size() - 1).sum().isZero()
                          ? term.times(Sum.of(Atom.EULER, difference))
                          : term;
                    })
                .toList());
  }

  /** Brackets the coefficient of each exponential, which finds (1 + x)(1 - exp(-x)). */
  private static Form byExponentials(Form form) {
    Map<Sum, Sum> parts = new HashMap<>();
    form.sum()
        .terms()
        .forEach(term -> parts.merge(term.product().exponentOf(Atom.EULER), term, Sum::plus));
    return form.with(
        Sum.total(
            parts.values().stream()
                .map(part -> Brackets.close(Brackets.openConstants(part)))
                .toList()));
  }

  /** Lists the sum as it is, then over a common denominator and with one more bracket opened. */
  private static List<Form> forms(Sum sum) {
    List<Form> forms = new ArrayList<>();
    Sum factor = Sum.ONE;
    Optional<Sum> next = Optional.of(sum);
    while (next.isPresent() && forms.size() < MAX_STEPS) {
      Sum common = next.get().isZero() ? Sum.ONE : Brackets.commonFactor(next.get().terms());
      Sum rest = next.get().over(common);
      factor = factor.times(common);
      forms.add(new Form(factor, Brackets.collect(rest)));
      Sum denominator = Brackets.denominator(rest);
      factor = factor.over(denominator);
      next =
          rest.size() <= 1
              ? Optional.empty()
              : denominator.equals(Sum.ONE)
                  ? Brackets.openOne(rest, bracket -> true)
                  : Optional.of(rest.times(denominator));
    }
    return forms;
  }

  private static Optional<Sum> withoutDifference(Sum sum) {
    if (sum.size() <= 1 || sum.isOneSigned()) {
      return Optional.of(sum);
    }
    return (sum.size() == 2 ? Identities.merge(sum) : Optional.<Sum>empty())
        .or(() -> UnitForms.rewrite(sum));
  }

  /** For 1 - G^2, expm1 gives a logarithm that is accurate near 0, as a polynomial does not. */
  private boolean isComplementOfPower(Sum sum) {
    Sum power = Sum.ONE.minus(sum);
    return power.isTerm()
        && power.factors().size() == 1
        && power.soleAtom().isEmpty()
        && power.equals(Sum.of(power.product()))
        && isGiven.test(power.factors().firstKey());
  }

  private static boolean isDifference(Sum sum) {
    return sum.size() == 2
        && !sum.isOneSigned()
        && sum.terms().stream().allMatch(term -> term.sign() != Sign.VARYING);
  }

  /** Writes p - q as -p expm1(log(q/p)), where p is the number or else the larger of the two. */
  private static Sum throughExpm1(Sum difference) {
    Sum first = difference.terms().get(0);
    Sum p = first.isNumber() || first.sign() == difference.sign() ? first : difference.minus(first);
    return Atom.function(Op.EXPM1, Powers.log(p.minus(difference).over(p)))
        .signed()
        .times(p)
        .negate();
  }

  /** Splits the vanishing factor off expm1 and log, so that (exp(bG) - 1)/b holds at b = 0. */
  private Sum withZerosCancelled(Sum term) {
    Sum result = Sum.of(term.coefficient());
    for (Map.Entry<Atom, Sum> factor : term.factors().entrySet()) {
      result = result.times(Powers.pow(withZeroExposed(factor.getKey()), factor.getValue()));
    }
    return result;
  }

  private Sum withZeroExposed(Atom atom) {
    if (!atom.isPositive() && atom.op() == Op.EXPM1) {
      return withZerosCancelled(settle(atom.arg(0))).times(exprel(atom.arg(0)));
    }
    if (!atom.isPositive() && atom.op() == Op.LOG) {
      return distanceFromOne(atom.arg(0))
          .map(distance -> distance.over(exprel(atom.signed())))
          .orElse(Sum.of(atom));
    }
    return Sum.of(atom);
  }

  private static Sum exprel(Sum w) {
    return Sum.of(Atom.EULER, Atom.function(Op.LOG_EXPREL, w).signed());
  }
}
