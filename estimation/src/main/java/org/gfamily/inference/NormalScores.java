package org.gfamily.inference;

import org.apache.commons.numbers.gamma.InverseErfc;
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
    // log Φ is concave, so from below the root Newton's steps rise to it.
    double z = -Math.sqrt(2) * Math.sqrt(-logP);
    double[] jet = new double[3];
    for (int i = 0; i < 8 && z > -1e150; i++) {
      LogNormalCdf.evaluate(z, jet);
      z += (logP - jet[0]) / jet[1];
    }
    return z;
  }
}
