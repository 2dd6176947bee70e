package org.gfamily.internal.piecewise;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.evaluate.Distributions;
import org.gfamily.internal.numeric.model.Composition;

/**
 * A model taken apart into its generators and its baseline.
 *
 * @param generators the generators over a standard logistic baseline, so that their cdf at t is T
 *     at the G whose logit is t
 * @param baseline the baseline alone
 */
record ModelParts(Part generators, Part baseline) {
  private static final Layer LOGISTIC =
      new Layer(
          "logit",
          Layer.Kind.BASELINE,
          ImmutableList.of(),
          Expr.ONE.over(Expr.ONE.plus(Layer.X.negate().exp())),
          End.INFINITE,
          End.INFINITE,
          "",
          "",
          true);

  // Compiling the formulas costs more than many moments.
  private static final LoadingCache<List<Layer>, Part> PARTS =
      CacheBuilder.newBuilder().maximumSize(128).build(CacheLoader.from(Part::of));

  /** Some layers, with their compiled formulas. */
  record Part(Composition composition, Distributions distributions) {
    static Part of(List<Layer> layers) {
      Composition composition = new Composition(layers);
      return new Part(composition, new Distributions(composition));
    }

    List<Expr> variables() {
      return composition.variables();
    }

    int parameterCount() {
      return composition.parameters().size();
    }
  }

  static ModelParts of(Composition model) {
    ImmutableList<Layer> outer =
        ImmutableList.<Layer>builder()
            .addAll(model.layers().subList(0, model.layers().size() - 1))
            .add(LOGISTIC)
            .build();
    return new ModelParts(
        PARTS.getUnchecked(outer), PARTS.getUnchecked(List.of(model.innermost())));
  }

  double[] generatorValues(double[] parameters) {
    return Arrays.copyOf(parameters, generators.parameterCount());
  }

  double[] baselineValues(double[] parameters) {
    return Arrays.copyOfRange(parameters, generators.parameterCount(), parameters.length);
  }

  Knots at(double[] parameters) {
    return new Knots(
        generators.distributions().at(generatorValues(parameters)),
        baseline.distributions().at(baselineValues(parameters)));
  }
}
