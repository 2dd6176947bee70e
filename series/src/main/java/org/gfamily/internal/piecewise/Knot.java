package org.gfamily.internal.piecewise;

/**
 * A value of the baseline's cdf G, with what the baseline and the generators make of it.
 *
 * @param logit log(G / (1 − G))
 * @param x the baseline's quantile at G
 * @param logCdf log T(G)
 * @param logSurvival log(1 − T(G))
 */
record Knot(double logit, double x, double logCdf, double logSurvival) {
  /** Returns −log G on the lower half, and −log(1 − G) on the upper. */
  double depth() {
    return Math.abs(logit) + Math.log1p(Math.exp(-Math.abs(logit)));
  }
}
