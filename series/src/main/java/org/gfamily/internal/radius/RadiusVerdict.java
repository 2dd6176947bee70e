package org.gfamily.internal.radius;

/**
 * Whether a Taylor series converges to its function on all of [0, 1].
 *
 * @param radius the radius of convergence
 * @param reason the cause, in words
 * @param certain false where the reason voices a doubt
 */
public record RadiusVerdict(boolean converges, double radius, String reason, boolean certain) {
  /** Returns this diagnosis with a doubt added. */
  RadiusVerdict doubted(String doubt) {
    return new RadiusVerdict(converges, radius, reason + "; in doubt: " + doubt, false);
  }
}
