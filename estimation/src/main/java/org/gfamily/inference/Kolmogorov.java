package org.gfamily.inference;

import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The upper tail of the two-sided Kolmogorov-Smirnov statistic under a known distribution.
 *
 * <p>For D = sup |F_n − F|, P(√n D ≥ t) tends to 2 Σ (−1)^(k−1) exp(−2k²t²) (Kolmogorov, 1933).
 */
final class Kolmogorov {
  /** Below this, crossing both sides is negligible, while 1 − cdf starts to lose digits. */
  private static final double SMALL = 1e-4;

  private static final int TERMS = 10;

  private Kolmogorov() {}

  /** Returns P(D ≥ d) for n values, by the method of Marsaglia, Tsang and Wang (2003). */
  static double exact(double d, int n) {
    double eitherSide = 2 * oneSided(d, n);
    return eitherSide < SMALL ? eitherSide : Math.max(0, 1 - new KolmogorovSmirnovTest().cdf(d, n));
  }

  /** Returns the limit of P(D ≥ d) at t = d √n, by whichever theta series is the faster. */
  static double asymptotic(double t) {
    double sum = 0;
    for (int k = 1; k <= TERMS; k++) {
      sum +=
          t < 1
              ? Math.exp(-Math.pow((2 * k - 1) * Math.PI / t, 2) / 8)
              : (k % 2 == 0 ? -1 : 1) * Math.exp(-2.0 * k * k * t * t);
    }
    return t < 1 ? 1 - Math.sqrt(2 * Math.PI) / t * sum : 2 * sum;
  }

  /** The formula of Birnbaum and Tingey (1951). */
  private static double oneSided(double d, int n) {
    double sum = 0;
    for (int j = 0; j < n * (1 - d); j++) {
      double share = d + (double) j / n;
      double logChoices = -Math.log(n + 1.0) - LogBeta.value(n - j + 1, j + 1);
      sum +=
          Math.exp(
              logChoices + (n - j) * Math.log1p(-Math.min(1, share)) + (j - 1) * Math.log(share));
    }
    return d * sum;
  }
}
