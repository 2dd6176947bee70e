package org.gfamily.internal.special;

import static org.gfamily.internal.special.SpecialFunctions.SQRT_HALF;
import static org.gfamily.internal.special.SpecialFunctions.SQRT_TWO_PI;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * log Phi(z) with its first two derivatives, to full relative accuracy in both tails.
 *
 * <p>In the lower tail log Φ(z) = log(erfcx(−z/√2)/2) − z²/2. The slope is h = φ/Φ and the
 * curvature −h(z + h), far out by Laplace's continued fraction (NIST Digital Library of
 * Mathematical Functions, 7.9).
 */
public final class LogNormalCdf {
  /** Below this, z + phi / Phi cancels, and Laplace's continued fraction is short. */
  private static final double FAR_LEFT = -6;

  private LogNormalCdf() {}

  /** Writes the value and the two derivatives to the first three places of {@code out}. */
  public static void evaluate(double z, double[] out) {
    double slope;
    if (z < 0) {
      double scaled = Erfcx.value(-z * SQRT_HALF) / 2;
      out[0] = Math.log(scaled) - z * (z / 2);
      slope = 1 / (SQRT_TWO_PI * scaled);
    } else {
      double upper = SpecialFunctions.normalCdf(-z);
      out[0] = Math.log1p(-upper);
      slope = SpecialFunctions.normalPdf(z) / (1 - upper);
    }
    out[1] = slope;
    out[2] = slope == 0 ? 0 : -slope * (z < FAR_LEFT ? meanExcess(-z) : z + slope);
  }

  /** Returns E[Z - w | Z &gt; w] = 1 / (w + 2 / (w + 3 / ...)). */
  private static double meanExcess(double w) {
    double tail = 0;
    for (int n = 6 + (int) (110 / w); n >= 1; n--) {
      tail = n / (w + tail);
    }
    return tail;
  }
}
