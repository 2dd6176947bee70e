package org.gfamily.internal.numeric.model;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.stable.LogForms;

/** The log forms of each layer, found once and shared by all models that use it. */
final class LayerForms {
  private static final LoadingCache<Layer, LogForms> FORMS =
      CacheBuilder.newBuilder().maximumSize(500).build(CacheLoader.from(LayerForms::rewrite));

  private LayerForms() {}

  static LogForms of(Layer layer) {
    return FORMS.getUnchecked(layer);
  }

  private static LogForms rewrite(Layer layer) {
    Domain domain = new Domain(layer);
    Random random = new Random(1);
    Map<Expr, double[]> samples = new HashMap<>();
    for (int i = 0; i < LogForms.SAMPLES; i++) {
      double[] parameters = domain.parameters(i, random);
      for (int j = 0; j < parameters.length; j++) {
        column(samples, layer.variables().get(j))[i] = parameters[j];
      }
      column(samples, layer.kind().argument())[i] =
          domain.support(parameters).at(Domain.coordinate(i, random));
    }
    return LogForms.of(
        layer.cdf(), layer.kind().argument(), layer.kind() == Layer.Kind.GENERATOR, samples);
  }

  private static double[] column(Map<Expr, double[]> samples, Expr variable) {
    return samples.computeIfAbsent(variable, unused -> new double[LogForms.SAMPLES]);
  }
}
