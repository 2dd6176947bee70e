package org.gfamily.internal.algebra.derive;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.algebra.quantity.Quantity.Kind;
import org.gfamily.internal.algebra.tidy.NoClosedFormException;
import org.gfamily.internal.algebra.tidy.Terms;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;

/** Derives quantities of a model, valid inside its support. */
public final class Deriver {
  private final DerivedLayers levels;
  private final QuantileFunction quantiles;
  private final Supplier<Expr> quantile;
  private final ChainRule logDensity;
  private final ChainRule logHazard;
  private final ChainRule cdf;
  private final ChainRule logCdf;
  private final ChainRule logSurvival;

  private Deriver(Composition model) {
    try {
      levels = new DerivedLayers(model);
    } catch (NoClosedFormException missing) {
      throw new InvalidInputException(
          "cannot derive " + model.name() + ", whose density needs " + missing.what(), missing);
    }
    quantiles = new QuantileFunction(levels);
    quantile = Suppliers.memoize(quantiles::formula);
    logDensity = sumOfLogs("the outer layers' part of the log density", DerivedLayer::density);
    logHazard = sumOfLogs("the outer layers' part of the log hazard", this::hazardFactor);
    logCdf = sumOfLogs("the log cdf", level -> level.output().isEmpty() ? level.cdf() : Terms.ONE);
    logSurvival =
        sumOfLogs(
            "the log survival function",
            level -> level.output().isEmpty() ? level.survival() : Terms.ONE);
    cdf =
        new ChainRule(
            levels,
            "the cdf",
            (level, own) -> level.output().isEmpty() ? levels.cdfPartial(level, own) : Terms.ZERO);
  }

  /**
   * Returns the formulas of the quantities, and for those that have none, the reason. For one that
   * can stand in a claims file, see {@link FormulaSheet#inClaimsSyntax}.
   *
   * @param quantities with their variables named as by {@link Quantity#in}, or for a general
   *     baseline as by {@link Requests}
   */
  public static FormulaSheet derive(Composition model, List<Quantity> quantities) {
    Deriver deriver = new Deriver(model);
    Map<Quantity, Expr> formulas = new LinkedHashMap<>();
    Map<Quantity, String> omitted = new LinkedHashMap<>();
    for (Quantity quantity : quantities) {
      try {
        formulas.put(quantity, deriver.formula(quantity));
      } catch (NoClosedFormException missing) {
        omitted.put(quantity, requireNonNull(missing.getMessage()));
      }
    }
    Abbreviator.shorten(deriver.levels.glossary, formulas);
    return new FormulaSheet(
        model,
        deriver.levels.parameters,
        ImmutableMap.copyOf(formulas),
        ImmutableMap.copyOf(deriver.levels.glossary.entries()),
        ImmutableMap.copyOf(omitted));
  }

  private Expr formula(Quantity quantity) {
    List<Expr> in = variables(quantity);
    if (quantity.kind() == Kind.QUANTILE && in.isEmpty()) {
      return quantile.get();
    }
    return levels.algebra.write(
        switch (quantity.kind()) {
          case CDF -> in.isEmpty() ? levels.outermost().cdf() : grouped(cdf.derivative(in));
          case SF ->
              in.isEmpty() ? levels.outermost().survival() : grouped(cdf.derivative(in).negate());
          case PDF -> product(DerivedLayer::density, logDensity, in);
          case HAZARD -> product(this::hazardFactor, logHazard, in);
          case LOGPDF -> grouped(logDensity.derivative(in));
          case LOGCDF -> grouped(logCdf.derivative(in));
          case LOGSF -> grouped(logSurvival.derivative(in));
          case CUMHAZARD -> grouped(logSurvival.derivative(in).negate());
          case LOGLIK ->
              levels.factoring.summed(
                  logDensity.derivative(in), levels.glossary.varying(), Quantity.N);
          case QUANTILE -> quantiles.derivative(quantile.get(), in);
        });
  }

  /** Returns the variables of a derivative in one fixed order, so that mixed ones share symbols. */
  private List<Expr> variables(Quantity quantity) {
    List<Expr> order = levels.parameters.values().asList();
    return quantity.variables().stream()
        .map(name -> ParameterNames.variable(levels.model, quantity, name))
        .sorted(Comparator.comparingInt(order::indexOf))
        .toList();
  }

  private Terms grouped(Terms terms) {
    return levels.factoring.grouped(terms);
  }

  private Terms hazardFactor(DerivedLayer level) {
    return level.output().isEmpty()
        ? levels.algebra.over(level.density(), level.survival())
        : level.density();
  }

  private ChainRule sumOfLogs(String subject, Function<DerivedLayer, Terms> factor) {
    return new ChainRule(
        levels,
        subject,
        (level, own) -> {
          Terms term = levels.calculus.log(factor.apply(level));
          for (Expr variable : own) {
            term = levels.calculus.derivative(term, variable);
          }
          return term;
        });
  }

  /** Returns a derivative of a product over the levels, through the derivatives of its log. */
  private Terms product(Function<DerivedLayer, Terms> factor, ChainRule log, List<Expr> variables) {
    Terms total = Terms.ZERO;
    for (List<List<Expr>> partition : ChainRule.partitions(variables)) {
      Terms product = Terms.ONE;
      for (List<Expr> block : partition) {
        product = levels.algebra.times(product, grouped(log.derivative(block)));
      }
      total = total.plus(product);
    }
    for (DerivedLayer level : levels.list()) {
      total = levels.algebra.times(total, levels.inSymbols(level, factor.apply(level)));
    }
    return total;
  }
}
