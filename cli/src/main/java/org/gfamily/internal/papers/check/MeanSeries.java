package org.gfamily.internal.papers.check;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.property.Moments;
import org.gfamily.series.Coefficients;

/**
 * A paper's series for the mean: a sum of coefficients, each times a factor.
 *
 * @param lastCut the highest index at which to cut it; nested sums soon cost much
 * @param coefficients the coefficients, with every sum cut at the index given
 * @param factor what multiplies the coefficient with these indices
 */
public record MeanSeries(
    int lastCut, IntFunction<Coefficients> coefficients, ToDoubleFunction<List<Integer>> factor) {
  /** Returns the sum over some of the coefficients. */
  public double sum(Coefficients terms) {
    return terms.entries().stream()
        .mapToDouble(term -> term.value().doubleValue() * factor.applyAsDouble(term.index()))
        .sum();
  }

  /**
   * Returns, for any k from 0, the mean of the Exp-G distribution G^k over a baseline. G^0 has no
   * density, and so adds nothing to a mean.
   */
  public static IntToDoubleFunction expGMeans(String baseline, double... parameters) {
    Model exponentiated = Catalogue.standard().model("exp(" + baseline + ")");
    Map<Integer, Double> known = new ConcurrentHashMap<>(Map.of(0, 0.0));
    return k -> known.computeIfAbsent(k, power -> mean(exponentiated, power, parameters));
  }

  private static double mean(Model exponentiated, int power, double[] baseline) {
    double[] values = Doubles.concat(new double[] {power}, baseline);
    return Moments.of(exponentiated.distribution(values)).mean().orElseThrow();
  }
}
