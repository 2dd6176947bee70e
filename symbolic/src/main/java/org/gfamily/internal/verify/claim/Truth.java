package org.gfamily.internal.verify.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.model.Composition;

/**
 * The quantities of a model, straight from the cdfs as they were typed. Verdicts rest on these and
 * on no rewritten or tidied form.
 */
final class Truth {
  private final Composition model;
  // From the baseline outward: each layer's cdf, and its slope in its own argument.
  private final List<Expr> cdfs = new ArrayList<>();
  private final List<Expr> slopes = new ArrayList<>();

  Truth(Composition model) {
    this.model = model;
    Expr inner = Layer.G;
    for (int i = model.layers().size() - 1; i >= 0; i--) {
      Expr cdf = model.layerCdf(i);
      Expr slope = Derivative.of(cdf, model.layers().get(i).kind().argument());
      slopes.add(Graphs.substitute(slope, Map.of(Layer.G, inner)));
      inner = Graphs.substitute(cdf, Map.of(Layer.G, inner));
      cdfs.add(inner);
    }
  }

  Expr cdf() {
    return cdfs.get(cdfs.size() - 1);
  }

  Expr density() {
    return slopes.stream().reduce(Expr.ONE, Expr::times);
  }

  /**
   * Returns a quantity in x and the parameters: for a log-likelihood, the term of one observation,
   * and for a quantile function, the value at p = F(x).
   */
  Expr of(Quantity quantity) {
    Expr result = function(quantity.kind());
    for (String name : quantity.variables()) {
      result =
          quantity.kind() == Quantity.Kind.QUANTILE
              ? alongQuantile(result, Expr.variable(name))
              : Derivative.of(result, Expr.variable(name));
    }
    return result;
  }

  private Expr function(Quantity.Kind kind) {
    Expr survival = Expr.ONE.minus(cdf());
    return switch (kind) {
      case PDF -> density();
      case LOGPDF, LOGLIK -> slopes.stream().map(Expr::log).reduce(Expr.ZERO, Expr::plus);
      case CDF -> cdf();
      case LOGCDF -> cdf().log();
      case SF -> survival;
      case LOGSF -> survival.log();
      case HAZARD -> density().over(survival);
      case CUMHAZARD -> survival.log().negate();
      case QUANTILE -> Layer.X;
    };
  }

  /** Differentiates implicitly, with x moving so that F(x) = p stays true. */
  private Expr alongQuantile(Expr function, Expr variable) {
    Expr perProbability = Derivative.of(function, Layer.X).over(density());
    return variable.equals(Quantity.P)
        ? perProbability
        : Derivative.of(function, variable)
            .minus(perProbability.times(Derivative.of(cdf(), variable)));
  }

  /** Returns formulas that are positive inside the parameters' ranges and the support. */
  List<Expr> positives() {
    List<Expr> positives = new ArrayList<>();
    for (Parameter parameter : model.parameters()) {
      Expr variable = Expr.variable(parameter.name());
      if (Double.isFinite(parameter.lower())) {
        positives.add(variable.minus(Expr.decimal(parameter.lower())));
      }
      if (Double.isFinite(parameter.upper())) {
        positives.add(Expr.decimal(parameter.upper()).minus(variable));
      }
      if (parameter.lower() > 0 || parameter.upper() < 0) {
        positives.add(parameter.lower() > 0 ? variable : variable.negate());
      }
    }
    model.lower().formula().ifPresent(end -> positives.add(Layer.X.minus(end)));
    model.upper().formula().ifPresent(end -> positives.add(end.minus(Layer.X)));
    for (int i = 0; i < cdfs.size(); i++) {
      positives.addAll(List.of(cdfs.get(i), Expr.ONE.minus(cdfs.get(i)), slopes.get(i)));
    }
    return positives;
  }
}
