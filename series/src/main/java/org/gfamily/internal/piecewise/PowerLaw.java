package org.gfamily.internal.piecewise;

import org.gfamily.error.ComputationException;

/**
 * The integral of |x|^order dW beyond the last knot of a heavy tail, from the way that the level
 * log(|x|^order × tail probability) runs against y = |log|x||.
 *
 * <p>The level's slope is extrapolated to its limit by Aitken's method, which is exact for a tail
 * that is a power of x times a power of log x, or the exponential of a power of log x.
 */
record PowerLaw(double integral, double error) {
  private static final int POINTS = 5;
  private static final double SPACING = 1.5;

  /** The noise of a slope, per unit of the order. */
  private static final double NOISE = 1e-14;

  /** A limiting slope that is no better known than this decides nothing near 0. */
  private static final double VAGUE = 1e-2;

  /** Fits the law between the knot from which the tail was followed and its last knot. */
  static PowerLaw fit(Knot first, Knot last, Functional functional, Knots knots) {
    double origin = Math.log(first.x() == 0 ? 1 : Math.abs(first.x()));
    double reach = Math.log(Math.abs(last.x())) - origin;
    boolean lower = last.logit() < 0;
    if (!(functional.logTail(last, lower) < Math.log(0.9))) {
      throw outOfRange();
    }
    double[] slopes = new double[POINTS - 1];
    // Each level is found from its x, since a quantile this far out has lost some digits.
    double lastLevel = level(knots.atValue(last.x()), functional, lower);
    double outerLevel = lastLevel;
    for (int i = 0; i < slopes.length; i++) {
      double y = reach / Math.pow(SPACING, i + 1);
      Knot knot = knots.atValue(Math.copySign(Math.exp(origin + y), last.x()));
      double level = level(knot, functional, lower);
      slopes[i] = (outerLevel - level) / Math.abs(y * (SPACING - 1));
      outerLevel = level;
    }
    double factor = Math.abs(functional.weightPerTail(last, lower));
    return of(slopes, Math.abs(reach), factor * Math.exp(lastLevel), Math.abs(functional.order()));
  }

  private static double level(Knot knot, Functional functional, boolean lower) {
    return functional.order() * Math.log(Math.abs(knot.x())) + functional.logTail(knot, lower);
  }

  /** The slopes run from the last knot inward; {@code height} is the integrand at that knot. */
  private static PowerLaw of(double[] slopes, double reach, double height, double order) {
    double slope = slopes[0];
    double noise = NOISE * (order + Math.abs(slope));
    double limit = limit(slopes, 0, noise);
    double earlier = limit(slopes, 1, noise);
    double doubt = limit == earlier ? noise : noise + 5 * Math.abs(limit - earlier);
    // At a limit of 0 the integrand is a power of y, which is integrable only below the power -1.
    double powerOfY = slope * reach * (1 - 1 / SPACING) / Math.log(SPACING);
    boolean borderline = Math.abs(limit) <= doubt && doubt < VAGUE;
    // A tail that nears its power of x exponentially defeats the extrapolation, and needs none.
    boolean steady =
        limit != earlier && Math.abs(slope - slopes[slopes.length - 1]) < VAGUE * slope;
    if (limit > doubt || steady || (borderline && powerOfY > -1.01)) {
      return new PowerLaw(Double.POSITIVE_INFINITY, 0);
    }
    if (borderline) {
      double integral = height * order * reach / (-1 - powerOfY);
      return new PowerLaw(height + integral, integral / 10);
    }
    if (!(slope < 0 && limit < -doubt) || Double.isInfinite(height)) {
      throw outOfRange();
    }
    double integral = height * order / -slope;
    double drift = Math.abs(slope / limit - 1) + doubt / -limit;
    return new PowerLaw(height + integral, integral * (drift + noise * reach));
  }

  static ComputationException outOfRange() {
    return new ComputationException(
        "the moment rests on values beyond the range of a double, and may be infinite");
  }

  private static double limit(double[] slopes, int from, double noise) {
    double change = slopes[from] - slopes[from + 1];
    double ratio = change / (slopes[from + 1] - slopes[from + 2]);
    if (Math.abs(change) <= 10 * noise || ratio < 0) {
      return slopes[from];
    }
    return ratio < 1
        ? slopes[from] + change * ratio / (1 - ratio)
        : Math.copySign(Double.POSITIVE_INFINITY, change);
  }
}
