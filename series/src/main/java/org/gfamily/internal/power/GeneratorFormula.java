package org.gfamily.internal.power;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.model.Composition;

/** The generators of a model as one formula in G, fit for {@link Expander}. */
public final class GeneratorFormula {
  /** The largest denominator for which a double such as 1.0 / 3 is taken as a fraction. */
  private static final int SIMPLE_DENOMINATOR = 10_000;

  private GeneratorFormula() {}

  /** Returns the simple fraction that rounds to a double, or else the decimal that it prints as. */
  public static BigFraction rational(double value) {
    BigFraction decimal = Expr.decimal(value).value();
    if (BigDecimal.valueOf(value).precision() < 15 || Math.abs(value) > SIMPLE_DENOMINATOR) {
      return decimal;
    }
    BigFraction simple = new BigFraction(value, SIMPLE_DENOMINATOR);
    return Expr.number(simple).doubleValue() == value ? simple : decimal;
  }

  /** Returns T(G) with all of the model's parameters given. */
  public static Expr of(Composition model, double... parameters) {
    Map<Expr, Double> values = new HashMap<>();
    for (int i = 0; i < parameters.length; i++) {
      values.put(model.variables().get(i), parameters[i]);
    }
    return of(model, values);
  }

  /** Returns T(G) with some parameters given, and the others as symbols. */
  public static Expr of(Composition model, Map<Expr, Double> values) {
    Map<Expr, Expr> numbers = new HashMap<>();
    values.forEach((variable, value) -> numbers.put(variable, Expr.number(rational(value))));
    Expr cdf = Layer.G;
    for (int i = model.layers().size() - 1; i >= 0; i--) {
      if (model.layers().get(i).kind() == Layer.Kind.GENERATOR) {
        cdf = Graphs.substitute(Substitution.of(model.layerCdf(i), numbers), Map.of(Layer.G, cdf));
      }
    }
    return cdf;
  }

  /** Returns the cdf of an order statistic from that of the distribution. */
  public static Expr orderStatistic(Expr cdf, int rank, int size) {
    return size == 1
        ? cdf
        : Expr.of(Op.BETA_I, cdf, Expr.number(rank), Expr.number(size - rank + 1L));
  }
}
