package org.gfamily.internal.quadrature;

/**
 * The coordinate t ≥ 0 of one side of a support, x = origin + (centre − origin) · exp(±t), which is
 * 0 at the centre and infinite at the end. Toward a finite end the origin is that end and the sign
 * is minus, so that on either kind of side a power law is an exponential in t.
 *
 * @param end the end of the support on this side
 */
record LogDistance(double origin, double centre, double end) {
  /** Below this t, x is formed from the centre, where that keeps more digits. */
  private static final double NEAR = 0.5;

  /** Above this t, exp(t) alone might overflow or underflow though x does not. */
  private static final double FAR = 700;

  boolean isUpper() {
    return end > centre;
  }

  boolean isBounded() {
    return Double.isFinite(end);
  }

  double x(double t) {
    return t < NEAR ? centre + fromCentre(t) : origin + fromOrigin(t);
  }

  /** Inverts {@link #x}; points on the other side give 0, and points past the end infinity. */
  double t(double x) {
    if (isUpper() ? x <= centre : x >= centre) {
      return 0;
    }
    if (isUpper() ? x >= end : x <= end) {
      return Double.POSITIVE_INFINITY;
    }
    double step = (x - centre) / (centre - origin);
    return Math.abs(step) < NEAR ? Math.abs(Math.log1p(step)) : atDistance(Math.abs(x - origin));
  }

  /** Returns the t that lies this far from the origin. */
  double atDistance(double distance) {
    double logRatio = Math.log(distance / unit());
    return sign() * (Math.abs(logRatio) < FAR ? logRatio : Math.log(distance) - Math.log(unit()));
  }

  /** Returns x(t) − pivot − shift without rounding x(t), or pivot + shift, to a double. */
  ScaledNumber minus(double t, double pivot, double shift) {
    if (t < NEAR) {
      return ScaledNumber.of(centre - pivot - shift + fromCentre(t));
    }
    double base = origin - pivot - shift;
    double difference = base + fromOrigin(t);
    return base == 0 || Double.isInfinite(difference)
        ? new ScaledNumber(Math.signum(centre - origin), logJacobian(t))
        : ScaledNumber.of(difference);
  }

  /** Returns log |dx/dt|, which is also the logarithm of the distance from the origin. */
  double logJacobian(double t) {
    return Math.log(unit()) + sign() * t;
  }

  /** Returns the step in t from one double x to the next. */
  double resolution(double t) {
    return Math.exp(Math.log(Math.ulp(x(t))) - logJacobian(t));
  }

  double unit() {
    return Math.abs(centre - origin);
  }

  /** Returns 1 if the distance from the origin grows with t, and −1 if it shrinks. */
  int sign() {
    return isBounded() ? -1 : 1;
  }

  private double fromCentre(double t) {
    return (centre - origin) * Math.expm1(sign() * t);
  }

  private double fromOrigin(double t) {
    return t < FAR
        ? (centre - origin) * Math.exp(sign() * t)
        : Math.copySign(Math.exp(logJacobian(t)), centre - origin);
  }
}
