package org.gfamily.series;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.typeset.LatexInline;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.power.GeneratorFormula;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.power.SymbolicExpander;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/**
 * The weights of a model's Exp-G mixture as formulas in the parameters of its generators. They hold
 * for all but special values of these, such as one at which a denominator is 0.
 *
 * @param wholePowers true if the terms are c_0 … c_N of F = Σ c_k G^k; false if the powers depend
 *     on the parameters or are not whole, and the terms are the first N that are not 0. Where the
 *     order of such powers depends on the parameters, it is that at values between 1 and 2.
 * @param terms the terms, by increasing power
 */
public record SymbolicWeights(boolean wholePowers, List<Term> terms) {
  /** The highest last index. */
  public static final int MAX_TERMS = 12;

  private static final int LONG_SUM = 50;

  /**
   * A formula in two notations.
   *
   * @param text in the syntax of definitions and claims
   * @param latexLines for LaTeX's math mode, in lines that fit a page
   */
  public record Formula(String text, List<String> latexLines) {
    /** Copies the lines. */
    public Formula {
      latexLines = List.copyOf(latexLines);
    }

    /** Returns the LaTeX in one line. */
    public String latex() {
      return String.join(" ", latexLines);
    }
  }

  /**
   * The term {@code weight} × G^{@code power}.
   *
   * @param power the power of G
   * @param weight its weight
   */
  public record Term(Formula power, Formula weight) {}

  /** Copies the terms. */
  public SymbolicWeights {
    terms = List.copyOf(terms);
  }

  /**
   * Expands a model up to the index {@code last}. The first call in a process starts Symja, which
   * takes a second or two.
   *
   * @param fixed values for some of the parameters, by name; the others stay symbols
   * @throws InvalidInputException if a name is unknown, or a value is outside its range
   * @throws ComputationException if F has no series in powers of G, or the formulas grow too large
   */
  public static SymbolicWeights of(Model model, Map<String, Double> fixed, int last) {
    return ofOrderStatistic(model, fixed, 1, 1, last);
  }

  /** Does the same for the cdf of the {@code rank}-th smallest of {@code size} draws. */
  public static SymbolicWeights ofOrderStatistic(
      Model model, Map<String, Double> fixed, int rank, int size, int last) {
    SeriesLimits.checkOrderStatistic(rank, size);
    SeriesLimits.check("the number of symbolic terms", last, 0, MAX_TERMS);
    Composition composition = Composition.of(model);
    Map<Expr, Double> values = new HashMap<>();
    fixed.forEach(
        (name, value) -> {
          Parameter parameter = model.parameters().get(model.indexOf(name));
          if (!parameter.allows(value)) {
            throw new InvalidInputException(
                name + " is " + Numbers.exact(value) + ", but must satisfy " + parameter);
          }
          values.put(Expr.variable(parameter.name()), value);
        });
    Expr cdf =
        GeneratorFormula.orderStatistic(GeneratorFormula.of(composition, values), rank, size);
    List<Series.Term> terms = SymbolicExpander.terms(cdf, model.parameters(), last);
    return new SymbolicWeights(
        terms.stream().allMatch(term -> term.exponent().isWhole()),
        terms.stream()
            .map(
                term ->
                    new Term(
                        formula(term.exponent(), composition),
                        formula(term.coefficient(), composition)))
            .toList());
  }

  private static Formula formula(Scalar value, Composition model) {
    return new Formula(value.expr().toString(), lines(value.expr(), model));
  }

  /** Sets a long sum after the other factors, where it can be broken between its terms. */
  private static List<String> lines(Expr formula, Composition model) {
    Expr sum = formula;
    while (sum.op() == Op.NEGATE || sum.op() == Op.DIVIDE || sum.op() == Op.MULTIPLY) {
      boolean second = sum.op() == Op.MULTIPLY && sum.arg(1).treeSize() > sum.arg(0).treeSize();
      sum = sum.arg(second ? 1 : 0);
    }
    boolean isSum = sum.op() == Op.ADD || sum.op() == Op.SUBTRACT;
    if (!isSum || sum.equals(formula) || sum.treeSize() < LONG_SUM) {
      return LatexInline.lines(formula, model);
    }
    List<String> lines =
        new ArrayList<>(
            LatexInline.lines(Graphs.substituteAndSimplify(formula, Map.of(sum, Expr.ONE)), model));
    int first = lines.size();
    lines.addAll(LatexInline.lines(sum, model));
    lines.set(first, "\\times \\bigl(" + lines.get(first));
    lines.set(lines.size() - 1, Iterables.getLast(lines) + "\\bigr)");
    return lines;
  }
}
