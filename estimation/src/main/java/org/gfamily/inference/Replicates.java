package org.gfamily.inference;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.fit.Fit;
import org.gfamily.internal.search.LocalFit;

/**
 * The estimates of a {@link Bootstrap}. Immutable and thread-safe.
 *
 * <p>A refit that runs to a boundary stays in the percentile intervals with the best point that it
 * reached, since leaving it out would narrow them. It is left out of the standard errors, which it
 * would make arbitrary.
 */
public final class Replicates {
  private final Fit fit;
  private final int replications;
  private final List<LocalFit> refits;

  Replicates(Fit fit, int replications, List<LocalFit> refits) {
    this.fit = fit;
    this.replications = replications;
    this.refits = refits;
  }

  /** Returns how many samples were drawn. */
  public int replications() {
    return replications;
  }

  /** Returns how many of them could not be fitted at all. */
  public int failed() {
    return replications - refits.size();
  }

  /** Returns how many refits found no regular optimum. */
  public int atBoundary() {
    return (int) refits.stream().filter(refit -> !isRegular(refit)).count();
  }

  /** Returns a free parameter's estimate in each refit that did not fail. */
  public double[] values(String parameter) {
    int index = Fits.freeIndex(fit, parameter);
    return refits.stream()
        .mapToDouble(refit -> Fits.declared(fit, index, refit.values()[index]))
        .toArray();
  }

  /** Returns the standard deviation of the regular refits; NaN if there are fewer than two. */
  public double standardError(String parameter) {
    int index = Fits.freeIndex(fit, parameter);
    Stats stats =
        Stats.of(
            refits.stream()
                .filter(Replicates::isRegular)
                .mapToDouble(refit -> Fits.declared(fit, index, refit.values()[index])));
    return stats.count() < 2 ? Double.NaN : stats.sampleStandardDeviation();
  }

  /** Returns the percentile interval for a free parameter. */
  public ConfidenceInterval parameter(String name, double level) {
    return percentiles(fit.values()[Fits.freeIndex(fit, name)], values(name), level);
  }

  /**
   * Returns the percentile interval for any property of the distribution, such as {@code d ->
   * d.survival(10)} or {@code d -> d.quantile(0.5)}.
   *
   * @throws ComputationException if the property cannot be computed at some refit
   */
  public ConfidenceInterval interval(ToDoubleFunction<Distribution> property, double level) {
    double[] values =
        refits.stream()
            .map(refit -> Fits.working(fit).model().distribution(refit.values()))
            .mapToDouble(property)
            .toArray();
    return percentiles(property.applyAsDouble(fit.distribution()), values, level);
  }

  /** Takes the k-th value from each end, k = ⌊(B + 1)α⌋; with too few values there is none. */
  private static ConfidenceInterval percentiles(double estimate, double[] values, double level) {
    int k = (int) ((values.length + 1) * ConfidenceInterval.tail(level) + 1e-9);
    Arrays.sort(values);
    return k < 1
        ? ConfidenceInterval.between(estimate, Double.NaN, Double.NaN)
        : ConfidenceInterval.between(estimate, values[k - 1], values[values.length - k]);
  }

  private static boolean isRegular(LocalFit refit) {
    return refit.kind() == LocalFit.Kind.REGULAR;
  }
}
