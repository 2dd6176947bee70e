package org.gfamily.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.internal.sampling.InversionTable;
import org.gfamily.internal.search.LocalFit;
import org.gfamily.internal.search.LocalFitter;

/**
 * Refits a model to samples drawn anew, by the fit's own method and from its estimates. Each
 * replication has its own random stream, so the result depends on the seed and not on the threads.
 * Immutable and thread-safe.
 *
 * <p>A standard error is the standard deviation of the refitted estimates, and an interval runs
 * between their α/2 and 1 − α/2 quantiles (Efron and Tibshirani, 1993).
 *
 * <pre>{@code
 * ConfidenceInterval shape = Bootstrap.of(2000, 1).resample(fit).parameter("shape", 0.95);
 * }</pre>
 */
public final class Bootstrap {
  private static final int MOST_REPLICATIONS = 1_000_000;
  private static final int MOST_UNITS = 10_000_000;
  private static final int MOST_THREADS = 1024;

  /**
   * The shares of simulated samples that fit their own refitted model at least as badly as the data
   * fit theirs, as (1 + such samples) / (1 + all that were fitted). They allow for estimation.
   *
   * @param ks the p-value of the Kolmogorov-Smirnov distance
   * @param wSquared that of W²
   * @param aSquared that of A²
   * @param wStar that of W*
   * @param aStar that of A*
   * @param failed how many replications could not be fitted, and were left out
   */
  public record PValues(
      double ks, double wSquared, double aSquared, double wStar, double aStar, int failed) {}

  private final int replications;
  private final long seed;
  private final int threads;
  private final Runnable progress;

  private Bootstrap(int replications, long seed, int threads, Runnable progress) {
    this.replications = replications;
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns a bootstrap of 2 to 1,000,000 replications, on all processors. */
  public static Bootstrap of(int replications, long seed) {
    require(
        replications >= 2 && replications <= MOST_REPLICATIONS,
        "2 to " + MOST_REPLICATIONS + " replications",
        replications);
    return new Bootstrap(replications, seed, Runtime.getRuntime().availableProcessors(), () -> {});
  }

  /** Returns this bootstrap on 1 to 1,024 threads. */
  public Bootstrap withThreads(int count) {
    require(count >= 1 && count <= MOST_THREADS, "1 to " + MOST_THREADS + " threads", count);
    return new Bootstrap(replications, seed, count, progress);
  }

  /** Returns this bootstrap with an action to run, on any thread, after each replication. */
  public Bootstrap withProgress(Runnable action) {
    return new Bootstrap(replications, seed, threads, action);
  }

  /**
   * Draws units from the sample with replacement, each with its censoring and its entry time.
   *
   * @throws InvalidInputException if the fit is not regular, or its sample is weighted or has over
   *     10 million units
   */
  public Replicates resample(Fit fit) {
    requireUnits(fit);
    return estimates(fit, new Resampler(fit.sample())::draw);
  }

  /**
   * Draws samples from the fitted distribution: the parametric bootstrap.
   *
   * @throws InvalidInputException as {@link #resample} does, and for censored or truncated data
   */
  public Replicates simulate(Fit fit) {
    return estimates(fit, simulation(fit));
  }

  /**
   * Returns p-values for the {@link GoodnessOfFit} statistics, by the parametric bootstrap.
   *
   * @throws InvalidInputException for data that are not complete, or an unbounded fit
   */
  public PValues goodnessOfFit(Fit fit) {
    if (fit.status() == Status.UNBOUNDED) {
      throw new InvalidInputException(
          "the likelihood of " + fit.model() + " is unbounded, so there is no fit to test");
    }
    Function<RandomGenerator, Sample> draw = simulation(fit);
    GoodnessOfFit observed = GoodnessOfFit.of(fit.sample(), fit.distribution());
    List<GoodnessOfFit> simulated =
        refit(
            fit,
            draw,
            (sample, refit) ->
                GoodnessOfFit.of(sample, Fits.working(fit).model().distribution(refit.values())));
    return new PValues(
        share(observed, simulated, GoodnessOfFit::ks),
        share(observed, simulated, GoodnessOfFit::wSquared),
        share(observed, simulated, GoodnessOfFit::aSquared),
        share(observed, simulated, GoodnessOfFit::wStar),
        share(observed, simulated, GoodnessOfFit::aStar),
        replications - simulated.size());
  }

  private Replicates estimates(Fit fit, Function<RandomGenerator, Sample> draw) {
    Fits.requireRegular(fit, "a bootstrap of the estimates");
    return new Replicates(fit, replications, refit(fit, draw, (sample, refit) -> refit));
  }

  /** Returns what is kept of each refit that did not fail, in the order of the replications. */
  private <T> List<T> refit(
      Fit fit, Function<RandomGenerator, Sample> draw, BiFunction<Sample, LocalFit, T> keep) {
    double[] start = Fits.working(fit).values();
    return Replications.run(
        replications,
        seed,
        threads,
        () -> new LocalFitter(Fits.problem(Fits.working(fit))),
        (LocalFitter fitter, RandomGenerator random) -> {
          try {
            Sample sample = draw.apply(random);
            fitter.load(sample);
            LocalFit refit = fitter.fit(start);
            return refit.kind() == LocalFit.Kind.FAILED
                ? Optional.empty()
                : Optional.of(keep.apply(sample, refit));
          } catch (ComputationException | InvalidInputException e) {
            return Optional.empty();
          } finally {
            progress.run();
          }
        });
  }

  private static Function<RandomGenerator, Sample> simulation(Fit fit) {
    requireUnits(fit);
    if (!fit.sample().isComplete()) {
      throw new InvalidInputException(
          "censored or truncated data cannot be simulated, as the fit does not say how they came to be so");
    }
    InversionTable sampler = new InversionTable(fit.distribution());
    return random -> Sample.of(sampler.sample((int) fit.sample().size(), random));
  }

  private static double share(
      GoodnessOfFit observed,
      List<GoodnessOfFit> simulated,
      ToDoubleFunction<GoodnessOfFit> statistic) {
    double bar = statistic.applyAsDouble(observed);
    double[] values =
        simulated.stream().mapToDouble(statistic).filter(value -> !Double.isNaN(value)).toArray();
    return Double.isNaN(bar) || values.length == 0
        ? Double.NaN
        : (1.0 + (double) Arrays.stream(values).filter(value -> value >= bar).count())
            / (1 + values.length);
  }

  private static void requireUnits(Fit fit) {
    if (fit.sample().isWeighted()) {
      throw new InvalidInputException(
          "a bootstrap draws whole units, so it takes no weighted data");
    }
    require(
        fit.sample().size() <= MOST_UNITS, "at most " + MOST_UNITS + " units", fit.sample().size());
  }

  private static void require(boolean holds, String limit, long given) {
    if (!holds) {
      throw new InvalidInputException("a bootstrap takes " + limit + ", not " + given);
    }
  }
}
