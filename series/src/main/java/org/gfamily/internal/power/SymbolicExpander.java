package org.gfamily.internal.power;

import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.algebra.symja.Symja;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.Series.Term;

/**
 * Expands a formula whose parameters are symbols. Symja keeps each coefficient in lowest terms,
 * while typical values of the symbols decide what is 0 and which power comes first.
 */
public final class SymbolicExpander {
  private static final ScalarContext ARITHMETIC =
      new ScalarContext(new MathContext(80), RisingPrecision.exactBits(0), true);

  private final Symja symja = Symja.within(Duration.ofSeconds(10));
  private final Map<Expr, Expr> factored = new HashMap<>();
  private final Map<Expr, Scalar> symbols = new HashMap<>();

  private SymbolicExpander(List<Parameter> parameters) {
    SplittableRandom random = new SplittableRandom(parameters.size());
    for (Parameter parameter : parameters) {
      Expr variable = Expr.variable(parameter.name());
      symbols.put(variable, ARITHMETIC.symbol(variable, typical(parameter, random.nextDouble())));
    }
  }

  private static double typical(Parameter parameter, double uniform) {
    double lower = parameter.lower();
    double upper = parameter.upper();
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return lower + (upper - lower) * (0.55 + 0.4 * uniform);
    }
    double distance = 1.1 + 0.8 * uniform;
    return Double.isFinite(upper)
        ? upper - distance
        : distance + (Double.isFinite(lower) ? lower : 0);
  }

  /**
   * Returns the terms of G^0 … G^last, zeros included; or, if powers that are not whole occur, the
   * first {@code last} terms in real powers.
   */
  public static List<Term> terms(Expr formula, List<Parameter> parameters, int last) {
    SymbolicExpander expander = new SymbolicExpander(parameters);
    Expr elementary = ElementaryForm.of(formula);
    return Expander.grown(last + 2, limit -> expander.terms(elementary, last, limit));
  }

  private List<Term> terms(Expr formula, int last, int limit) {
    Series series = new SeriesEvaluator(ARITHMETIC, limit, symbols, this::tidied).evaluate(formula);
    if (series.terms().stream().allMatch(term -> term.exponent().isWhole())) {
      return IntStream.rangeClosed(0, last)
          .mapToObj(k -> new Term(ARITHMETIC.number(k), series.coefficient(k)))
          .toList();
    }
    if (series.terms().size() < last && !series.isFinite()) {
      throw new NoSeries(NoSeries.Cause.TOO_FEW_TERMS);
    }
    return series.terms().stream().limit(Math.max(1, last)).toList();
  }

  private Series tidied(Series series) {
    List<Term> terms = new ArrayList<>();
    for (Term term : series.terms()) {
      terms.add(
          new Term(
              term.exponent().rewritten(this::factor), term.coefficient().rewritten(this::factor)));
    }
    return series.with(terms, series.order());
  }

  private Expr factor(Expr formula) {
    Expr result = formula.args().isEmpty() ? formula : factored.get(formula);
    if (result == null) {
      result =
          symja
              .factor(formula)
              .orElseThrow(
                  () ->
                      new ComputationException(
                          "the formulas grow too large; ask for fewer terms, or give values to"
                              + " some parameters"));
      factored.put(formula, result);
      factored.put(result, result);
    }
    return result;
  }
}
