package org.gfamily.inference;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.gfamily.internal.root.Bracket;
import org.gfamily.internal.special.LogNormalCdf;

/** The inverse of the standard normal cdf. */
final class NormalScores {
  /** Below this logarithm of a probability, the library's inverse loses digits. */
  private static final double DEEP = -10;

  private NormalScores() {}

  /** Returns the z with P(|Z| ≤ z) = level. */
  static double critical(double level) {
    return -ofLog(Math.log(ConfidenceInterval.tail(level)));
  }

  /** Returns the z with log Φ(z) = logP, also where the probability underflows. */
  static double ofLog(double logP) {
    if (logP > DEEP) {
      return -Math.sqrt(2) * InverseErfc.value(2 * Math.exp(logP));
    }
    // Φ(z) < exp(−z²/2) here, so the root lies above this.
    double least = -Math.sqrt(2) * Math.sqrt(-logP);
    if (least < -1e150) {
      return least;
    }
    double[] jet = new double[3];
    return Bracket.of(
            z -> {
              LogNormalCdf.evaluate(z, jet);
              return jet[0] < logP;
            },
            least,
            least / 2,
            64)
        .outside();
  }
}
