package org.gfamily.internal.piecewise;

import org.gfamily.internal.special.LogIncompleteBeta;
import org.gfamily.internal.special.Partials;

/**
 * The integral of x^order dW(F), F being the cdf of an order statistic. W is F itself for a raw
 * moment, and the integral of a shifted Legendre polynomial for an L-moment.
 *
 * @param order the power of x
 * @param rank the rank of the order statistic, from 1
 * @param size the size of its sample; 1 for the distribution itself
 * @param degree the degree of the Legendre polynomial; 0 for a raw moment
 */
public record Functional(double order, double rank, double size, int degree) {
  /** Returns E[X^order]. */
  public static Functional raw(double order) {
    return new Functional(order, 1, 1, 0);
  }

  /** Returns the L-moment of this order, from 1. */
  public static Functional lMoment(int order) {
    return new Functional(1, 1, 1, order - 1);
  }

  /** Returns E[X^order] under the cdf F^power, as that of the largest of so many draws. */
  public static Functional ofExpG(double order, double power) {
    return new Functional(order, power, power, 0);
  }

  /** Returns log F, or log(1 − F), at a knot. */
  double logTail(Knot knot, boolean lower) {
    if (size == 1 || Double.isInfinite(knot.logCdf() + knot.logSurvival())) {
      return lower ? knot.logCdf() : knot.logSurvival();
    }
    if (rank == size) {
      return lower ? size * knot.logCdf() : logSurvivalOfMaximum(knot);
    }
    double logit = knot.logCdf() - knot.logSurvival();
    double rest = size - rank + 1;
    return lower ? logBeta(logit, rank, rest) : logBeta(-logit, rest, rank);
  }

  private double logSurvivalOfMaximum(Knot knot) {
    return knot.logSurvival() < -100
        ? Math.log(size) + knot.logSurvival()
        : logOfComplement(size * knot.logCdf());
  }

  private static double logOfComplement(double log) {
    return log > -1 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
  }

  private static double logBeta(double logit, double a, double b) {
    double[] partials = new double[Partials.MAX_LENGTH];
    new LogIncompleteBeta(a, b, false).evaluate(logit, partials);
    return partials[0];
  }

  /** Returns W(F) / F for the lower tail, and (W(F) − W(1)) / (1 − F) for the upper. */
  double weightPerTail(Knot knot, boolean lower) {
    if (degree == 0) {
      return lower ? 1 : -1;
    }
    double otherTail = Math.exp(logTail(knot, !lower));
    return -otherTail * weightDerivatives(knot)[1] / (degree * (degree + 1.0));
  }

  /** Returns the first and the second derivative of W in F. */
  double[] weightDerivatives(Knot knot) {
    if (degree == 0) {
      return new double[] {1, 0};
    }
    double y = Math.exp(logTail(knot, true)) - Math.exp(logTail(knot, false));
    double before = 0;
    double value = 1;
    double slope = 0;
    for (int n = 1; n <= degree; n++) {
      double next = ((2 * n - 1) * y * value - (n - 1) * before) / n;
      slope = n * value + y * slope;
      before = value;
      value = next;
    }
    return new double[] {value, 2 * slope};
  }
}
