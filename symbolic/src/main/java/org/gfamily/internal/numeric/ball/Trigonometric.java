package org.gfamily.internal.numeric.ball;

import java.math.BigInteger;

/**
 * The sine, cosine and arctangent of balls, by Taylor series: after taking out multiples of π/2, or
 * halving the angle by tan(θ/2) = t/(1 + √(1 + t²)) (Brent and Zimmermann, 2010, chapter 4).
 */
public final class Trigonometric {
  private Trigonometric() {}

  public static Ball sin(Ball x) {
    return shiftedSine(x, 0);
  }

  public static Ball cos(Ball x) {
    return shiftedSine(x, 1);
  }

  /** Returns sin(x + quarters pi / 2). */
  private static Ball shiftedSine(Ball x, int quarters) {
    if (!x.isFinite()) {
      return x;
    }
    if (!x.isBelowPowerOfTwo(x.precision.bits() - 8) || !x.uncertainty().isBelowPowerOfTwo(0)) {
      return x.whole(1).aroundZero();
    }
    Ball quarter = BallConstants.pi(x.precision).timesPowerOfTwo(-1);
    BigInteger turns = x.over(quarter).rounded();
    Ball rest = x.minus(quarter.times(x.whole(turns)));
    Ball negatedSquare = rest.times(rest).negate();
    int quadrant = (turns.intValue() + quarters) & 3;
    int firstPower = 1 - quadrant % 2;
    Ball sum =
        BallSeries.series(
            firstPower == 1 ? rest : x.whole(1),
            (term, n) ->
                term.times(negatedSquare).over((2L * n + firstPower) * (2L * n + firstPower - 1)));
    return quadrant < 2 ? sum : sum.negate();
  }

  public static Ball atan(Ball x) {
    if (!x.isFinite()) {
      return x;
    }
    if (x.isBelowPowerOfTwo(BallElementary.SMALL)) {
      return BallElementary.arcSeries(x, x.times(x).negate());
    }
    if (x.abs().plus(-2).sign() > 0) {
      Ball quarter = BallConstants.pi(x.precision).timesPowerOfTwo(-1);
      return quarter.times(x.sign()).minus(atanOfCentre(x.reciprocal()));
    }
    return x.uncertainty().isBelowPowerOfTwo(0) ? atanOfCentre(x) : x.whole(2).aroundZero();
  }

  /** Halves the angle at the midpoint until it is small; the slope is at most 1. */
  private static Ball atanOfCentre(Ball x) {
    Ball tangent = x.centre();
    int halvings = 0;
    for (; !tangent.isBelowPowerOfTwo(BallElementary.SMALL); halvings++) {
      tangent = tangent.over(BallElementary.sqrt(tangent.times(tangent).plus(1)).plus(1));
    }
    return atan(tangent).timesPowerOfTwo(halvings).plus(x.uncertainty());
  }
}
