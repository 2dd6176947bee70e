package org.gfamily.internal.cli.option;

import com.google.common.primitives.Doubles;
import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.inference.Bootstrap;
import org.gfamily.inference.Comparison.Measure;
import org.gfamily.internal.report.fit.InferenceRequest;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for what is inferred from the fits. */
public final class InferenceOptions {
  private static final int MOST_PREDICTIONS = 1000;

  @Option(
      names = "--rank-by",
      paramLabel = "MEASURE",
      order = 10,
      description = "One of aic, aicc, bic, hqic, loglik, ks, w_star, a_star (default: aic).")
  private Measure measure = InferenceRequest.STANDARD.measure();

  @Option(
      names = "--level",
      paramLabel = "L",
      order = 11,
      description = "The confidence level of all intervals (default: 0.95).")
  private double level = InferenceRequest.STANDARD.level();

  @Option(names = "--profile", order = 12, description = "Add profile-likelihood intervals.")
  private boolean profile;

  @Option(
      names = "--bootstrap",
      paramLabel = "B",
      order = 13,
      description = "Add standard errors and percentile intervals from B resamples of the data.")
  private @Nullable Integer resamples;

  @Option(
      names = "--parametric",
      order = 14,
      description = "Draw the samples of --bootstrap from the fitted model instead.")
  private boolean parametric;

  @Option(
      names = "--gof-bootstrap",
      paramLabel = "B",
      order = 15,
      description =
          "Add goodness-of-fit p-values that allow for estimation, from B simulated samples.")
  private @Nullable Integer simulations;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 16,
      description = "The seed of both bootstraps (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 17,
      description = "Threads for the bootstraps; they do not change the result.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--survival-at",
      paramLabel = "X",
      order = 18,
      description = "Estimate P(X > x), with intervals, at these values: 100,500.")
  private @Nullable NumberList times;

  @Option(
      names = "--quantiles",
      paramLabel = "P",
      order = 19,
      description = "Estimate these quantiles, with intervals: 0.1,0.5.")
  private @Nullable NumberList probabilities;

  @Option(
      names = "--covariance",
      order = 20,
      description = "Show the covariances of the estimates, which JSON always has.")
  private boolean covariance;

  /** Returns what is asked for; refuses bad values now, before anything is fitted. */
  public InferenceRequest request() {
    require(
        level > 0 && level < 1,
        "--level lies between 0 and 1, as 0.95 does, but is " + Numbers.exact(level));
    require(!parametric || resamples != null, "--parametric needs --bootstrap B");
    require(
        values(times).size() + values(probabilities).size() <= MOST_PREDICTIONS,
        "--survival-at and --quantiles take at most " + MOST_PREDICTIONS + " values");
    for (double p : values(probabilities)) {
      require(p > 0 && p < 1, "--quantiles lie between 0 and 1, but one is " + Numbers.exact(p));
    }
    return new InferenceRequest(
        measure,
        level,
        profile,
        replications(resamples),
        parametric,
        replications(simulations),
        seed,
        threads,
        values(times),
        values(probabilities),
        covariance);
  }

  /** Refuses what these data do not allow. */
  public void check(Sample sample) {
    require(
        !sample.isWeighted() || (resamples == null && simulations == null),
        "a bootstrap draws whole units, so it takes no fractional weights; --profile does");
    require(
        sample.isComplete() || (!parametric && simulations == null),
        (parametric ? "--parametric" : "--gof-bootstrap")
            + " cannot simulate censored or truncated data; --bootstrap alone resamples them");
  }

  private int replications(@Nullable Integer asked) {
    if (asked == null) {
      return 0;
    }
    // The library knows the limits of both numbers.
    Bootstrap.of(asked, seed).withThreads(threads);
    return asked;
  }

  private static List<Double> values(@Nullable NumberList list) {
    return list == null ? List.of() : Doubles.asList(list.values());
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }
}
