package org.gfamily.internal.piecewise;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.text.Numbers;

/** Makes the knots of one member of a family, from the two parts of a {@link ModelParts}. */
record Knots(Distribution generators, Distribution baseline) {
  /** Returns the knot at a {@link Knot#depth} on one side: −1 for the lower, 1 for the upper. */
  Knot atDepth(double side, double depth, double guess) {
    double logit = side * (depth + Math.log1p(-Math.exp(-depth)));
    return knot(logit, baseline.quantileAtLogit(logit, guess));
  }

  Knot centre() {
    return knot(0, baseline.quantile(0.5));
  }

  Knot end(double side) {
    return side < 0
        ? new Knot(NEGATIVE_INFINITY, baseline.lowerBound(), NEGATIVE_INFINITY, 0)
        : new Knot(POSITIVE_INFINITY, baseline.upperBound(), 0, NEGATIVE_INFINITY);
  }

  Knot atValue(double x) {
    double logit = baseline.logCdf(x) - baseline.logSurvival(x);
    return Double.isInfinite(logit) ? end(logit) : knot(logit, x);
  }

  private Knot knot(double logit, double x) {
    Knot knot = new Knot(logit, x, generators.logCdf(logit), generators.logSurvival(logit));
    if (Double.isNaN(knot.logCdf() + knot.logSurvival())) {
      throw new ComputationException("the generator is undefined at x = " + Numbers.exact(x));
    }
    return knot;
  }
}
