package org.gfamily.internal.power;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.Series.Term;

/**
 * Functions of a series, each by the recurrence that its differential equation gives. They are
 * written with the operator θ = G d/dG, which multiplies each term by its exponent.
 *
 * <p>For w = exp u, say, θw = w θu gives each term of w from those before (Knuth, 1997, section
 * 4.7).
 */
public final class SeriesFunctions {
  private SeriesFunctions() {}

  /** What a term of the argument and a term of the results add to θ of the results. */
  private interface Rule {
    List<Scalar> apply(Term ofArgument, Scalar exponent, List<Scalar> coefficients);
  }

  /**
   * Returns a power by J. C. P. Miller's recurrence (Gradshteyn and Ryzhik, 0.314), after taking
   * out the leading term, by which the recurrence divides.
   */
  public static Series power(Series base, Scalar exponent) {
    if (exponent.isZero()) {
      return base.constant(base.arithmetic().number(1));
    }
    if (base.isFinite() && base.terms().isEmpty() && exponent.signum() > 0) {
      return base;
    }
    Term leading = base.leading();
    Rule rule =
        (term, at, values) ->
            List.of(
                exponent
                    .times(term.exponent())
                    .minus(at)
                    .times(term.coefficient())
                    .times(values.get(0)));
    return solve(normalized(base), List.of(leading.coefficient().pow(exponent)), rule)
        .get(0)
        .shift(leading.exponent().times(exponent));
  }

  /** Returns a quotient, by c_k = (a_k − Σ b_r c_(k−r)) / b_0 in effect. */
  public static Series quotient(Series numerator, Series denominator) {
    return numerator.times(power(denominator, numerator.arithmetic().number(-1)));
  }

  /** Returns the series over its leading term, so that it starts with 1. */
  static Series normalized(Series series) {
    Term leading = series.leading();
    return series
        .shift(leading.exponent().negate())
        .map(term -> term.coefficient().over(leading.coefficient()));
  }

  static Series exp(Series argument) {
    Rule rule = (term, at, values) -> List.of(slope(term).times(values.get(0)));
    return solve(argument, List.of(start(argument).apply(Op.EXP)), rule).get(0);
  }

  /** Returns the sine and the cosine. */
  static List<Series> sineAndCosine(Series argument) {
    Scalar start = start(argument);
    Rule rule =
        (term, at, values) ->
            List.of(slope(term).times(values.get(1)), slope(term).times(values.get(0)).negate());
    return solve(argument, List.of(start.apply(Op.SIN), start.apply(Op.COS)), rule);
  }

  /** Returns f(argument) less its value at G = 0, from the series of f'(argument). */
  static Series integral(Series derivative, Series argument) {
    return derivative
        .times(argument.map(SeriesFunctions::slope))
        .map(term -> term.coefficient().over(term.exponent()));
  }

  /** Returns the value at G = 0 of the argument of a function that has no limit at infinity. */
  static Scalar start(Series argument) {
    if (argument.isUnbounded()) {
      throw new NoSeries(NoSeries.Cause.ESSENTIAL_SINGULARITY);
    }
    return argument.coefficient(0);
  }

  private static Scalar slope(Term term) {
    return term.exponent().times(term.coefficient());
  }

  /** Finds the terms of the results by increasing exponent, each passing its part on to others. */
  private static List<Series> solve(Series argument, List<Scalar> start, Rule rule) {
    NavigableMap<Scalar, List<Scalar>> pending = new TreeMap<>();
    pending.put(argument.arithmetic().number(0), start);
    Map<Scalar, List<Scalar>> found = new LinkedHashMap<>();
    while (!pending.isEmpty() && found.size() < argument.limit()) {
      Scalar exponent = pending.firstKey();
      List<Scalar> values =
          pending.pollFirstEntry().getValue().stream()
              .map(sum -> exponent.isZero() ? sum : sum.over(exponent))
              .toList();
      found.put(exponent, values);
      if (!values.stream().allMatch(Scalar::isZero)) {
        passOn(argument, rule, exponent, values, pending);
      }
    }
    Scalar order = Series.least(argument.order(), pending.isEmpty() ? null : pending.firstKey());
    List<Series> results = new ArrayList<>();
    for (int i = 0; i < start.size(); i++) {
      List<Term> terms = new ArrayList<>();
      for (Map.Entry<Scalar, List<Scalar>> entry : found.entrySet()) {
        terms.add(new Term(entry.getKey(), entry.getValue().get(i)));
      }
      results.add(argument.with(terms, order));
    }
    return results;
  }

  private static void passOn(
      Series argument,
      Rule rule,
      Scalar exponent,
      List<Scalar> values,
      Map<Scalar, List<Scalar>> pending) {
    for (Term term : argument.terms()) {
      Scalar target = exponent.plus(term.exponent());
      if (!argument.reaches(target)) {
        return;
      }
      if (!term.exponent().isZero()) {
        pending.merge(target, rule.apply(term, exponent, values), SeriesFunctions::sum);
      }
    }
  }

  private static List<Scalar> sum(List<Scalar> first, List<Scalar> second) {
    return first.size() == 1
        ? List.of(first.get(0).plus(second.get(0)))
        : List.of(first.get(0).plus(second.get(0)), first.get(1).plus(second.get(1)));
  }
}
