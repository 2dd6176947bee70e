package org.gfamily.internal.numeric.stable;

/** The sign that a quantity keeps over its whole domain, judged at sample points. */
enum Sign {
  POSITIVE,
  NEGATIVE,
  VARYING;

  /** Returns a sampled value, or NaN if it is so small or large that it has lost digits. */
  static double trusted(double value) {
    return Math.abs(value) > 1e-290 && Math.abs(value) < 1e290 ? value : Double.NaN;
  }

  /** NaNs are passed over: they stand for values lost to underflow, overflow or rounding. */
  static Sign of(double[] samples) {
    boolean positive = false;
    boolean negative = false;
    for (double value : samples) {
      positive |= value > 0;
      negative |= value < 0;
    }
    return positive == negative ? VARYING : positive ? POSITIVE : NEGATIVE;
  }
}
