package org.gfamily.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.simple.RandomSource;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.random.Uniform;

/**
 * A continuous distribution on an interval. Implementations are immutable and thread-safe.
 *
 * <p>Both tails are first-class: nothing is formed as {@code 1 - cdf}, and the logarithms stay
 * accurate where the probabilities underflow. A value that cannot be computed accurately throws
 * {@link org.gfamily.error.ComputationException}.
 */
public interface Distribution {
  /** Returns the lower end of the support, which may be negative infinity. */
  double lowerBound();

  /** Returns the upper end of the support, which may be infinity. */
  double upperBound();

  /** Returns log f(x); at an end of the support, its limit from inside. */
  double logDensity(double x);

  /** Returns log P(X ≤ x). */
  double logCdf(double x);

  /** Returns log P(X &gt; x). */
  double logSurvival(double x);

  /** Returns log(f(x) / P(X &gt; x)), and NaN past the upper end, where it does not exist. */
  default double logHazard(double x) {
    return logDensity(x) - logSurvival(x);
  }

  /** Returns f(x); at an end of the support, its limit from inside. */
  default double density(double x) {
    return Math.exp(logDensity(x));
  }

  /** Returns P(X ≤ x). */
  default double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  /** Returns P(X &gt; x). */
  default double survival(double x) {
    return Math.exp(logSurvival(x));
  }

  /** Returns f(x) / P(X &gt; x). */
  default double hazard(double x) {
    return Math.exp(logHazard(x));
  }

  /** Returns −log P(X &gt; x). */
  default double cumulativeHazard(double x) {
    return 0 - logSurvival(x);
  }

  /** Returns the x with P(X ≤ x) = p, for p in [0, 1]. */
  default double quantile(double p) {
    return quantileAtLogit(QuantileSolver.logit(p), Double.NaN);
  }

  /** Returns the x with P(X &gt; x) = p, for p in [0, 1]; accurate where 1 − p would round. */
  default double upperQuantile(double p) {
    return quantileAtLogit(-QuantileSolver.logit(p), Double.NaN);
  }

  /**
   * Returns the x at which log(cdf / survival) has this value, which reaches probabilities below
   * the range of a double. An x beyond that range comes back as the end of the support.
   *
   * @param guess where the search starts; NaN if nothing is known
   */
  default double quantileAtLogit(double logit, double guess) {
    return QuantileSolver.atLogit(this, logit, guess);
  }

  /** Draws values by inversion, using one {@code nextLong} of the generator for each. */
  default double[] sample(int size, RandomGenerator random) {
    if (size < 0) {
      throw new InvalidInputException("the sample size must not be negative, but is " + size);
    }
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = quantile(Uniform.draw(random));
    }
    return values;
  }

  /** Draws values by inversion; the same seed gives the same values. */
  default double[] sample(int size, long seed) {
    return sample(size, RandomSource.XO_SHI_RO_256_PP.create(seed)::nextLong);
  }
}
