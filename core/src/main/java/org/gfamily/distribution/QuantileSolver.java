package org.gfamily.distribution;

import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/**
 * Inverts a cdf by bracketed Newton steps on its logit, which is precise in both tails and, against
 * the logarithm of the distance to an end of the support, close to linear.
 *
 * <p>The step in that coordinate y is (logit p − logit F)/(d logit F/dy), with bisection wherever
 * it leaves the bracket or is slow (Press et al., 2007, section 9.4).
 */
final class QuantileSolver {
  /** Newton steps allowed before the search only bisects, which takes at most 64 more. */
  private static final int NEWTON_STEPS = 60;

  /** After a step from this near, the error is of the order of its square. */
  private static final double CLOSE = 1e-9;

  /** Further out the slope is a difference of huge logarithms, and the bracket must close. */
  private static final double LARGEST_NEWTON_LOGIT = 1e9;

  private static final int RETREATS = 8;

  private record Tails(double x, double logCdf, double logSurvival) {}

  private final Distribution distribution;
  private final double lower;
  private final double upper;
  private double below;
  private double above;

  private QuantileSolver(Distribution distribution) {
    this.distribution = distribution;
    lower = distribution.lowerBound();
    upper = distribution.upperBound();
    below = lower;
    above = upper;
  }

  static double logit(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InvalidInputException(
          "a probability must lie in [0, 1], but is " + Numbers.exact(p));
    }
    return Math.log(p) - Math.log1p(-p);
  }

  /** Returns the x at which log(cdf / survival) equals the target. */
  static double atLogit(Distribution distribution, double target, double guess) {
    if (Double.isInfinite(target)) {
      return target < 0 ? distribution.lowerBound() : distribution.upperBound();
    }
    return new QuantileSolver(distribution).solve(target, guess);
  }

  private double solve(double target, double guess) {
    Tails here = tailsAt(guess > lower && guess < upper ? guess : start());
    double reach = 1;
    double previousMiss = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      double x = here.x();
      double logCdf = here.logCdf();
      double logSurvival = here.logSurvival();
      double logit = logCdf - logSurvival;
      double miss = target - logit;
      if (Double.isNaN(miss)) {
        throw new ComputationException("the cdf is undefined at " + Numbers.exact(x));
      }
      if (miss == 0) {
        return x;
      }
      if (miss > 0) {
        below = x;
      } else {
        above = x;
      }
      double logSlope = distribution.logDensity(x) - logCdf - logSurvival + logScale(x);
      double shift = dampedMiss(logit, target) * Math.exp(-logSlope);
      boolean close =
          Math.abs(miss) < CLOSE * Math.max(1, Math.abs(target)) && Math.abs(shift) < CLOSE;
      if (close && Math.abs(target) < LARGEST_NEWTON_LOGIT) {
        return Math.max(below, Math.min(above, moved(x, shift)));
      }
      // Far in a tail the cdf is dear or out of range, so the bracket grows by doubling.
      boolean bracketed = below > lower && above < upper;
      if (!bracketed && !(Math.abs(shift) <= reach && Math.abs(miss) < previousMiss / 2)) {
        shift = Math.copySign(reach, miss);
        reach *= 2;
      }
      double next = moved(x, shift);
      boolean slow = step > NEWTON_STEPS || (bracketed && !(Math.abs(miss) < previousMiss / 2));
      if (slow || !(next > below && next < above)) {
        next =
            next == x && !slow
                ? Math.nextAfter(x, miss * Double.POSITIVE_INFINITY)
                : midpoint(below, above);
      }
      if (next == below || next == above) {
        return Double.isInfinite(above) ? above : below == lower ? lower : x;
      }
      previousMiss = Math.abs(miss);
      here = bracketed ? tailsAt(next) : withinReach(x, next, shift);
    }
  }

  /**
   * A step into the open may overshoot to where a tail cannot be computed; it is then shortened.
   */
  private Tails withinReach(double from, double to, double shift) {
    for (int retreat = 1; ; retreat++) {
      double place = retreat == 1 ? to : moved(from, Math.scalb(shift, 1 - retreat));
      try {
        return tailsAt(place);
      } catch (ComputationException tooFar) {
        if (retreat > RETREATS) {
          throw tooFar;
        }
      }
    }
  }

  private Tails tailsAt(double x) {
    return new Tails(x, distribution.logCdf(x), distribution.logSurvival(x));
  }

  /** The miss as seen through asinh, which straightens tails that fall doubly exponentially. */
  private static double dampedMiss(double logit, double target) {
    return Math.abs(target - logit) < 1
        ? target - logit
        : (asinh(target) - asinh(logit)) * Math.hypot(1, logit);
  }

  /** Only steers the search, but the last bits of seeded samples and saved studies rest on it. */
  private static double asinh(double y) {
    return Math.copySign(Math.log(Math.abs(y) + Math.hypot(1, y)), y);
  }

  private double start() {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? 0 : upper - Math.max(1, Math.abs(upper));
    }
    return Double.isInfinite(upper) ? lower + Math.max(1, Math.abs(lower)) : lower / 2 + upper / 2;
  }

  /** Returns log(dx/dy), y being the coordinate that stretches the support over the real line. */
  private double logScale(double x) {
    if (Double.isInfinite(lower)) {
      return Math.log(Double.isInfinite(upper) ? Math.hypot(1, x) : upper - x);
    }
    return Math.log(
        Double.isInfinite(upper) ? x - lower : (x - lower) * ((upper - x) / (upper - lower)));
  }

  /** Moves y by a shift without forming y, which would cost x its last digits. */
  private double moved(double x, double shift) {
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return Math.abs(shift) < 1
          ? x * Math.cosh(shift) + Math.hypot(1, x) * Math.sinh(shift)
          : Math.sinh(asinh(x) + shift);
    }
    if (Double.isInfinite(lower)) {
      return upper - (upper - x) * Math.exp(-shift);
    }
    if (Double.isInfinite(upper)) {
      return lower + (x - lower) * Math.exp(shift);
    }
    double odds = (x - lower) / (upper - x) * Math.exp(shift);
    return odds < 1
        ? lower + (upper - lower) * (odds / (1 + odds))
        : upper - (upper - lower) / (1 + odds);
  }

  /** Returns the double with as many doubles between it and either argument. */
  private static double midpoint(double a, double b) {
    long middle = (rank(a) >> 1) + (rank(b) >> 1) + (rank(a) & rank(b) & 1);
    return Math.copySign(Double.longBitsToDouble(Math.abs(middle)), middle < 0 ? -1.0 : 1.0);
  }

  private static long rank(double x) {
    long magnitude = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -magnitude : magnitude;
  }
}
