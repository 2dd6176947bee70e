package org.gfamily.internal.report.fit;

import java.util.List;
import java.util.Optional;
import org.gfamily.inference.Bootstrap;
import org.gfamily.inference.Comparison.Measure;

/**
 * What is to be inferred from each fit.
 *
 * @param measure what the fits are ranked by
 * @param level the confidence level of all intervals
 * @param profile whether to add profile-likelihood intervals
 * @param resamples the size of the bootstrap of the estimates, or 0 for none
 * @param parametric whether that bootstrap draws from the fitted model, and not from the data
 * @param simulations the size of the bootstrap of goodness of fit, or 0 for none
 * @param seed the seed of both bootstraps
 * @param threads the threads of both bootstraps
 * @param times where to estimate the survival function
 * @param probabilities which quantiles to estimate
 * @param covariance whether to show the covariances of the estimates
 */
public record InferenceRequest(
    Measure measure,
    double level,
    boolean profile,
    int resamples,
    boolean parametric,
    int simulations,
    long seed,
    int threads,
    List<Double> times,
    List<Double> probabilities,
    boolean covariance) {
  /** A ranking by AIC, and 95% Wald intervals. */
  public static final InferenceRequest STANDARD =
      new InferenceRequest(
          Measure.AIC, 0.95, false, 0, false, 0, 1, 1, List.of(), List.of(), false);

  /** Copies the lists. */
  public InferenceRequest {
    times = List.copyOf(times);
    probabilities = List.copyOf(probabilities);
  }

  Optional<Bootstrap> estimatesBootstrap() {
    return bootstrap(resamples);
  }

  Optional<Bootstrap> goodnessBootstrap() {
    return bootstrap(simulations);
  }

  private Optional<Bootstrap> bootstrap(int replications) {
    return replications == 0
        ? Optional.empty()
        : Optional.of(Bootstrap.of(replications, seed).withThreads(threads));
  }
}
