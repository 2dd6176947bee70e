package org.gfamily.internal.papers.check;

import org.gfamily.internal.papers.printed.PrintedNumber;

/**
 * A printed number beside its recomputation.
 *
 * @param quantity what the number is
 * @param printed the paper's number
 * @param computed ours; NaN if it does not exist
 * @param monteCarloError the standard error of ours if it was simulated, and otherwise NaN
 * @param verdict how they compare
 */
public record CheckedNumber(
    String quantity,
    PrintedNumber printed,
    double computed,
    double monteCarloError,
    Agreement verdict) {
  /** The share by which a figure may move when the estimates under it are not quite converged. */
  private static final double CLOSE_SHARE = 0.02;

  /** An estimate this many standard errors off costs only about 0.005 of log-likelihood. */
  private static final double CLOSE_ERRORS = 0.1;

  /** Compares numbers that should be equal in all printed digits. */
  public static CheckedNumber exact(String quantity, PrintedNumber printed, double computed) {
    return within(quantity, printed, computed, 0);
  }

  /** Compares a figure that moves with the estimates, such as a distance or a standard error. */
  public static CheckedNumber derived(String quantity, PrintedNumber printed, double computed) {
    return within(quantity, printed, computed, CLOSE_SHARE * Math.abs(computed));
  }

  /** Compares an estimate, whose standard error is NaN where it has none. */
  public static CheckedNumber estimate(
      String name, PrintedNumber printed, double computed, double error) {
    double slack = Math.min(CLOSE_ERRORS * error, CLOSE_SHARE * Math.abs(computed));
    return within(name, printed, computed, Double.isNaN(error) ? 0 : slack);
  }

  /** Shows numbers whose comparison would mean nothing. */
  public static CheckedNumber undecided(String quantity, PrintedNumber printed, double computed) {
    return new CheckedNumber(quantity, printed, computed, Double.NaN, Agreement.UNDECIDED);
  }

  private static CheckedNumber within(
      String quantity, PrintedNumber printed, double computed, double slack) {
    if (Double.isNaN(computed)) {
      return undecided(quantity, printed, computed);
    }
    double excess = printed.distanceTo(computed);
    Agreement verdict =
        excess <= 0 ? Agreement.AGREES : excess <= slack ? Agreement.CLOSE : Agreement.DIFFERS;
    return new CheckedNumber(quantity, printed, computed, Double.NaN, verdict);
  }
}
