package org.gfamily.series;

import java.util.Locale;

/**
 * Whether an expansion represents its function, and why.
 *
 * @param verdict the answer
 * @param radius the distance from G = 0 within which the series converges; infinite if it converges
 *     everywhere, and NaN if there is no series
 * @param reason the cause in words, such as "a pole at |G| = 0.707"
 * @param certain false if the search for singularities and the coefficients did not confirm each
 *     other; the reason then states the doubt
 */
public record Convergence(Verdict verdict, double radius, String reason, boolean certain) {
  /** What can be said of an expansion. */
  public enum Verdict {
    /** It converges to its function for every G in [0, 1]. */
    CONVERGES,
    /** Its coefficients exist, but for some G in [0, 1] it does not converge to its function. */
    DIVERGES,
    /** Its coefficients do not exist. */
    UNDEFINED
  }

  /** Returns the verdict and its reason. */
  @Override
  public String toString() {
    return verdict.name().toLowerCase(Locale.ROOT) + ": " + reason;
  }
}
