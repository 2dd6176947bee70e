package org.gfamily.property;

import static org.gfamily.internal.quadrature.Existence.CONVERGES;
import static org.gfamily.internal.quadrature.Existence.DIVERGES;
import static org.gfamily.internal.quadrature.Existence.UNKNOWN;

import java.util.Optional;
import org.gfamily.internal.quadrature.Existence;

/**
 * What one tail does to an integral.
 *
 * @param sign the sign of the infinity, if it diverges
 */
record Divergence(Existence existence, double sign) {
  static final Divergence NONE = new Divergence(CONVERGES, 0);

  /** Returns the result of an integral that its tails keep from being finite, if they do. */
  static Optional<PropertyValue> of(Divergence lower, Divergence upper) {
    if (lower.diverges() && upper.diverges()) {
      return Optional.of(
          lower.sign == upper.sign
              ? PropertyValues.infinite(upper.sign, "the integral diverges in both tails")
              : PropertyValues.undefined("the tails diverge with opposite signs"));
    }
    if (lower.leavesOpen(upper) || upper.leavesOpen(lower)) {
      return Optional.of(
          PropertyValues.doubtful("a tail is too near to the limit of existence to tell"));
    }
    if (upper.diverges()) {
      return Optional.of(
          PropertyValues.infinite(upper.sign, "the integral diverges in the upper tail"));
    }
    if (lower.diverges()) {
      return Optional.of(
          PropertyValues.infinite(lower.sign, "the integral diverges in the lower tail"));
    }
    return Optional.empty();
  }

  private boolean diverges() {
    return existence == DIVERGES;
  }

  private boolean leavesOpen(Divergence other) {
    return existence == UNKNOWN && !(other.diverges() && other.sign == sign);
  }
}
