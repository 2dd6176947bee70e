package org.gfamily.internal.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.fit.Method;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.search.LocalFitter;
import org.gfamily.model.Catalogue;
import org.gfamily.study.Engine;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.StudyRunner;
import org.gfamily.study.Summary;

/** Wall-clock times of whole studies, sampling included. */
final class StudyTimings {
  private static final int SIZE = 100;
  private static final int REPLICATIONS = 30_000;
  private static final int ROUNDS = 5;
  private static final int PEER_SAMPLES = 2000;

  /** A difference of log-likelihoods that is no more than a stopping rule. */
  private static final double SAME_MAXIMUM = 1e-4;

  private StudyTimings() {}

  /** The comparison of estimators of Zamani et al. (2021). */
  static void wholeStudy() {
    Study study =
        NollChen.study()
            .sizes(IntStream.iterate(50, n -> n <= 550, n -> n + 5).toArray())
            .replications(1000)
            .methods(
                Method.MAXIMUM_LIKELIHOOD,
                Method.LEAST_SQUARES,
                Method.WEIGHTED_LEAST_SQUARES,
                Method.CRAMER_VON_MISES,
                Method.ANDERSON_DARLING,
                Method.RIGHT_TAIL_ANDERSON_DARLING)
            .build();
    long start = System.nanoTime();
    StudyResult result = study.run();
    Benchmarks.row("606,000 fits, all processors", "%.1f s", (System.nanoTime() - start) / 1e9);
    int failed = result.summaries().stream().mapToInt(Summary::failed).sum();
    Benchmarks.row("Of these, with no regular maximum", "%,d", failed / study.truth().length);
  }

  /** Maximum likelihood at n = 100 on one and two threads, and beside the peers in R. */
  static void fits(Path module) throws IOException, InterruptedException {
    Study study = NollChen.study().sizes(SIZE).replications(REPLICATIONS).build();
    millisecondsPerFit(study, 1);
    double[] one = new double[ROUNDS];
    double[] two = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      one[round] = millisecondsPerFit(study, 1);
      two[round] = millisecondsPerFit(study, 2);
    }
    Benchmarks.row("One ml fit at n = 100, one thread", "%.3f ms", median(one));
    Benchmarks.row("Two threads against one", "%.2f times", median(one) / median(two));
    if (Peer.isInstalled()) {
      compareWithPeers(module, median(one));
    } else {
      Benchmarks.row("TMB and optim", "not run: they need R with TMB; see docs/performance.md");
    }
  }

  /** A study that was also run independently. */
  static void accuracy() {
    Study study =
        Study.builder(Catalogue.standard().model("exp(shanker)"), 2, 2)
            .sizes(50)
            .replications(200_000)
            .build();
    for (Summary summary : study.run().summaries()) {
      Benchmarks.row(
          "exp(shanker), n = 50: bias and MSE of " + summary.parameter(),
          "%.4f +/- %.4f, %.4f +/- %.4f",
          summary.bias().value(),
          summary.bias().standardError(),
          summary.meanSquaredError().value(),
          summary.meanSquaredError().standardError());
    }
  }

  private static void compareWithPeers(Path module, double ourMilliseconds)
      throws IOException, InterruptedException {
    Distribution truth = NollChen.MODEL.distribution(NollChen.truth());
    List<double[]> samples =
        IntStream.rangeClosed(1, PEER_SAMPLES).mapToObj(seed -> truth.sample(SIZE, seed)).toList();
    Peer peer = Peer.run(module, samples);
    LocalFitter fitter = new LocalFitter(new Problem(NollChen.MODEL, Criterion.ML, Map.of()));
    double[] ourMaxima = new double[PEER_SAMPLES];
    for (int i = 0; i < PEER_SAMPLES; i++) {
      fitter.load(samples.get(i));
      ourMaxima[i] = fitter.fit(NollChen.truth()).height();
    }
    compare("TMB", peer.tmb(), ourMilliseconds, ourMaxima);
    compare("optim", peer.optim(), ourMilliseconds, ourMaxima);
    Benchmarks.row("TMB's Hessian, for each observation", "%.0f ns", peer.hessianNanoseconds());
  }

  private static void compare(
      String name, Peer.Fits theirs, double ourMilliseconds, double[] ourMaxima) {
    Benchmarks.row(
        "One fit by " + name,
        "%.2f ms, %.1f times as long",
        theirs.milliseconds(),
        theirs.milliseconds() / ourMilliseconds);
    double[] gains =
        IntStream.range(0, ourMaxima.length)
            .mapToDouble(i -> ourMaxima[i] - theirs.maxima().get(i))
            .filter(gain -> !Double.isNaN(gain))
            .toArray();
    Benchmarks.row(
        "Log-likelihood against " + name + "'s",
        "%,d the same, %,d higher, %,d lower (by at most %.2g), %,d not compared",
        Arrays.stream(gains).filter(gain -> Math.abs(gain) <= SAME_MAXIMUM).count(),
        Arrays.stream(gains).filter(gain -> gain > SAME_MAXIMUM).count(),
        Arrays.stream(gains).filter(gain -> gain < -SAME_MAXIMUM).count(),
        Arrays.stream(gains).map(gain -> -gain).reduce(0, Math::max),
        ourMaxima.length - gains.length);
  }

  private static double millisecondsPerFit(Study study, int threads) {
    long start = System.nanoTime();
    StudyResult result = StudyRunner.on(Engine.threads(threads)).run(study);
    return (System.nanoTime() - start) / 1e6 / (double) result.samplesDone();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
