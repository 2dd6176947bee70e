package org.gfamily.inference;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.internal.special.LogNormalCdf;

/**
 * Distances between a complete sample and a distribution. They are computed from the logarithms of
 * both tails, so that an outlier does not make A² infinite.
 *
 * <p>For W* and A* (Chen and Balakrishnan, 1995) the cdf's values become normal scores, which are
 * standardized with divisor n − 1 and mapped back by Φ. Both are NaN if the values are all equal or
 * one lies at an end of the support.
 *
 * @param ks the Kolmogorov-Smirnov distance
 * @param ksPValue its p-value for a distribution known in advance. It ignores estimation, and is
 *     then too large; see {@link Bootstrap#goodnessOfFit}
 * @param ksExact whether that is exact, as for n &lt; 100 without ties, or else asymptotic
 * @param wSquared the Cramér-von Mises statistic W²
 * @param aSquared the Anderson-Darling statistic A²
 * @param wStar W²(1 + 0.5/n) of the transformed values
 * @param aStar A²(1 + 0.75/n + 2.25/n²) of the transformed values
 */
public record GoodnessOfFit(
    double ks,
    double ksPValue,
    boolean ksExact,
    double wSquared,
    double aSquared,
    double wStar,
    double aStar) {
  private static final int MOST_VALUES = 10_000_000;
  private static final int EXACT_BELOW = 100;
  private static final double LOG_HALF = Math.log(0.5);

  /** Returns the statistics of a fit; empty if its sample is not complete, or is too large. */
  public static Optional<GoodnessOfFit> of(Fit fit) {
    return takes(fit.sample())
        ? Optional.of(of(fit.sample(), fit.distribution()))
        : Optional.empty();
  }

  /**
   * Returns the statistics of a sample against a distribution.
   *
   * @throws InvalidInputException if it is not complete, or has over 10 million values
   */
  public static GoodnessOfFit of(Sample sample, Distribution distribution) {
    if (!takes(sample)) {
      throw new InvalidInputException(
          "goodness of fit needs a sample of at most "
              + MOST_VALUES
              + " values, none censored, truncated or weighted");
    }
    double[] values = sample.values();
    Arrays.sort(values);
    int n = values.length;
    Tails tails = new Tails(values, distribution::logCdf, distribution::logSurvival);
    Tails normalized = tails.normalized();
    double ks = tails.kolmogorovSmirnov();
    boolean exact =
        n < EXACT_BELOW && IntStream.range(1, n).noneMatch(i -> values[i] == values[i - 1]);
    return new GoodnessOfFit(
        ks,
        exact ? Kolmogorov.exact(ks, n) : Kolmogorov.asymptotic(ks * Math.sqrt(n)),
        exact,
        tails.cramerVonMises(),
        tails.andersonDarling(),
        normalized.cramerVonMises() * (1 + 0.5 / n),
        normalized.andersonDarling() * (1 + 0.75 / n + 2.25 / n / n));
  }

  private static boolean takes(Sample sample) {
    return sample.isComplete() && sample.size() <= MOST_VALUES;
  }

  /** The logarithms of the cdf and the survival function at sorted values. */
  private static final class Tails {
    private final int n;
    private final double[] lower;
    private final double[] upper;

    /** How many values are at or below the median. */
    private final int below;

    /** Evaluates the smaller tail only, from which the other follows without loss. */
    Tails(double[] sorted, DoubleUnaryOperator logCdf, DoubleUnaryOperator logSurvival) {
      n = sorted.length;
      below = firstAboveHalf(sorted, logCdf);
      double[] left = Tabulation.of(logCdf, Arrays.copyOfRange(sorted, 0, below));
      double[] right = Tabulation.of(logSurvival, Arrays.copyOfRange(sorted, below, n));
      lower = Doubles.concat(left, complements(right));
      upper = Doubles.concat(complements(left), right);
    }

    private static double[] complements(double[] logs) {
      return Arrays.stream(logs).map(log -> Math.log1p(-Math.exp(log))).toArray();
    }

    private static int firstAboveHalf(double[] sorted, DoubleUnaryOperator logCdf) {
      int low = 0;
      int high = sorted.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (logCdf.applyAsDouble(sorted[middle]) > LOG_HALF) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }

    Tails normalized() {
      double[] scores =
          Doubles.concat(
              Tabulation.of(NormalScores::ofLog, Arrays.copyOfRange(lower, 0, below)),
              Tabulation.of(log -> -NormalScores.ofLog(log), Arrays.copyOfRange(upper, below, n)));
      Stats stats = Stats.of(scores);
      double spread = scores[0] < scores[n - 1] ? stats.sampleStandardDeviation() : Double.NaN;
      return new Tails(
          scores,
          score -> logNormalCdf((score - stats.mean()) / spread),
          score -> logNormalCdf((stats.mean() - score) / spread));
    }

    double kolmogorovSmirnov() {
      return 0.5 / n
          + IntStream.range(0, n).mapToDouble(i -> Math.abs(miss(i))).max().orElseThrow();
    }

    double cramerVonMises() {
      return 1.0 / 12 / n
          + IntStream.range(0, n).mapToDouble(this::miss).map(miss -> miss * miss).sum();
    }

    double andersonDarling() {
      return -IntStream.range(0, n)
          .mapToDouble(i -> 1 + (2.0 * i + 1) / n * (lower[i] + upper[n - 1 - i]))
          .sum();
    }

    private double miss(int i) {
      return Math.exp(lower[i]) - (i + 0.5) / n;
    }

    private static double logNormalCdf(double z) {
      double[] jet = new double[3];
      LogNormalCdf.evaluate(z, jet);
      return jet[0];
    }
  }
}
