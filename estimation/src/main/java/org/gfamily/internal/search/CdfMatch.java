package org.gfamily.internal.search;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.List;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Interval;
import org.gfamily.internal.optimize.Objective;

/**
 * Minus the mean squared distance between a model's cdf and given probabilities at a few places, on
 * the scale arcsin √p and relative to their range. It evaluates each layer as typed and
 * differentiates numerically, by the method of Gauss and Newton, so that hundreds of models can be
 * tried without deriving any.
 */
final class CdfMatch implements Objective {
  private static final double STEP = 1e-7;

  private static final LoadingCache<Layer, Program> CDFS =
      CacheBuilder.newBuilder()
          .maximumSize(500)
          .build(
              CacheLoader.from(
                  layer ->
                      Program.compile(
                          List.of(layer.cdf()),
                          layer.variables(),
                          List.of(layer.kind().argument()))));

  private final Composition model;
  private final double[] places;
  private final double[] targets;

  CdfMatch(Composition model, double[] places, double[] probabilities) {
    this.model = model;
    this.places = places;
    targets = Arrays.stream(probabilities).map(CdfMatch::angle).toArray();
  }

  @Override
  public double size() {
    return 1;
  }

  @Override
  public double trustedValue(double[] values) {
    double[] residuals = residuals(values);
    return -mean(residuals, residuals);
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    double[] residuals = residuals(values);
    double[][] slopes = new double[values.length][];
    jet[0] = -mean(residuals, residuals);
    for (int i = 0; i < values.length; i++) {
      double[] moved = values.clone();
      moved[i] += STEP * units[i];
      slopes[i] = residuals(moved);
      for (int row = 0; row < places.length; row++) {
        slopes[i][row] = (slopes[i][row] - residuals[row]) / STEP;
      }
      jet[1 + i] = -2 * mean(slopes[i], residuals);
      for (int j = 0; j <= i; j++) {
        jet[Objective.hessianIndex(values.length, i, j)] = -2 * mean(slopes[i], slopes[j]);
      }
    }
  }

  private double[] residuals(double[] values) {
    Interval support = model.support(values);
    double[] results = places.clone();
    int end = values.length;
    for (Layer layer : model.layers().reverse()) {
      int first = end - layer.parameters().size();
      PointEvaluator cdf = CDFS.getUnchecked(layer).at(Arrays.copyOfRange(values, first, end));
      for (int row = 0; row < results.length; row++) {
        results[row] = cdf.evaluate(results[row])[0];
      }
      end = first;
    }
    for (int row = 0; row < results.length; row++) {
      double p =
          places[row] <= support.lower() ? 0 : places[row] >= support.upper() ? 1 : results[row];
      results[row] = (angle(p) - targets[row]) / (targets[targets.length - 1] - targets[0]);
    }
    return results;
  }

  private static double angle(double p) {
    return Math.asin(Math.sqrt(Math.max(0, Math.min(1, p))));
  }

  private static double mean(double[] a, double[] b) {
    double total = 0;
    for (int row = 0; row < a.length; row++) {
      total += a[row] * b[row];
    }
    return total / a.length;
  }
}
