package org.gfamily.fit;

import java.util.Locale;

/**
 * What kind of point an estimate is. A maximum is regular if it lies inside the parameters' ranges
 * and the Hessian there is negative definite. For a method that minimizes, read the criterion's
 * negative for the likelihood. A status rests on a search, not on a proof.
 */
public enum Status {
  /** A regular maximum, or one at a kink or a jump, and nothing higher was found. */
  INTERIOR,
  /**
   * The best regular maximum, but the likelihood goes higher toward a boundary or without bound.
   */
  LOCAL,
  /** No regular maximum was found; the estimates are the best point reached. */
  BOUNDARY,
  /** No regular maximum was found, and the likelihood has no upper bound. */
  UNBOUNDED,
  /** A flat ridge: the data cannot separate some of the parameters. */
  UNIDENTIFIED;

  /** Returns whether the estimates are a regular maximum, at which Wald theory applies. */
  public boolean isRegular() {
    return this == INTERIOR || this == LOCAL;
  }

  /** Returns the name in lower case, as the command line prints it. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
