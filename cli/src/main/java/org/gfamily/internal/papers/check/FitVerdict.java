package org.gfamily.internal.papers.check;

import java.util.Locale;
import org.gfamily.fit.Status;

/** The verdict on a row of a table of fits. The rule is that of {@link #of}. */
public enum FitVerdict {
  /** The printed log-likelihood is the maximum, and follows from the printed estimates. */
  REPRODUCED,
  /** The printed log-likelihood does not follow from the printed estimates. */
  INCONSISTENT,
  /** There is a maximum above the printed log-likelihood. */
  NOT_THE_MAXIMUM,
  /** The likelihood is highest toward a boundary of the parameters, or has no bound. */
  NO_FINITE_MAXIMUM,
  /** The printed fit is better than the best that the search found. */
  UNDECIDED;

  /**
   * Returns the first verdict that applies, in the order inconsistent, not the maximum, no finite
   * maximum.
   *
   * @param consistent whether some estimates that print as the paper's give its log-likelihood
   * @param status that of the refit
   * @param gain the refit's log-likelihood less the printed one, in units of the last printed digit
   */
  static FitVerdict of(boolean consistent, Status status, double gain) {
    boolean attained = status.isRegular() || status == Status.UNIDENTIFIED;
    if (!consistent) {
      return INCONSISTENT;
    } else if (attained && gain > 1) {
      return NOT_THE_MAXIMUM;
    } else if (!attained || status == Status.LOCAL) {
      return NO_FINITE_MAXIMUM;
    }
    return gain < -1 ? UNDECIDED : REPRODUCED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
