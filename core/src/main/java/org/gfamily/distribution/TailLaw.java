package org.gfamily.distribution;

/**
 * The laws by which a tail probability P can fall. Here z is |x| toward an infinite end of the
 * support, and the inverse of the distance toward a finite one.
 */
public enum TailLaw {
  /** P ~ c (log z)^−k, as for a log-Cauchy distribution. */
  LOGARITHMIC,
  /** P ~ c z^−k (log z)^m, as for a Pareto distribution, or a Weibull near 0. */
  POWER,
  /** −log P ~ c (log z)^k with k ≠ 1, as for a lognormal distribution. */
  LOG_WEIBULL,
  /** −log P ~ c z^k (log z)^m, as for a normal, gamma or Weibull distribution. */
  WEIBULL,
  /** log(−log P) ~ c z^k, as for a Gompertz distribution. */
  DOUBLE_EXPONENTIAL,
  /** None of the others holds at the furthest points that doubles can express. */
  UNSETTLED
}
