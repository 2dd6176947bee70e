package org.gfamily.internal.numeric.ball;

import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * Series and continued fractions, taken until their terms are lost in rounding. What is left out is
 * allowed for by the size of the last term times the number of terms. That is ample for the
 * expansions of this package, though for a continued fraction it is no proof.
 */
final class BallSeries {
  /** Makes term n of a series, for n &ge; 1, from the one before. */
  interface Recurrence<T> {
    T next(T previous, int n);
  }

  private BallSeries() {}

  static Ball series(Ball first, Recurrence<Ball> recurrence) {
    Ball sum = first;
    Ball term = first;
    for (int n = 1; ; n++) {
      sum.precision.spend(6);
      term = recurrence.next(term, n);
      sum = sum.plus(term);
      if (isLost(term, sum)) {
        return sum.plus(term.aroundZero().times(n));
      }
    }
  }

  static Jet series(Jet first, Recurrence<Jet> recurrence) {
    Jet sum = first;
    Jet term = first;
    boolean previousLost = false;
    for (int n = 1; ; n++) {
      sum.value().precision.spend(15L * sum.length());
      term = recurrence.next(term, n);
      sum = sum.plus(term);
      // Odd and even terms of a fraction can differ widely in size.
      boolean lost = term.matches(sum, BallSeries::isLost);
      if (lost && previousLost) {
        long count = n;
        return sum.plus(term.map(part -> part.aroundZero().times(count)));
      }
      previousLost = lost;
    }
  }

  /** Returns c(1) / (d(1) + c(2) / (d(2) + ...)), as the sum of its steps (Steed's method). */
  static Jet fraction(IntFunction<Jet> c, IntFunction<Jet> d) {
    Jet[] ratio = {d.apply(1).reciprocal()};
    return series(
        c.apply(1).times(ratio[0]),
        (step, n) -> {
          Jet carried = c.apply(n + 1).times(ratio[0]);
          ratio[0] = d.apply(n + 1).plus(carried).reciprocal();
          return step.times(carried.times(ratio[0])).negate();
        });
  }

  /** Returns whether further terms like this one would tell nothing more about the sum. */
  static boolean isLost(Ball term, Ball sum) {
    BigInteger noise =
        sum.isExact() ? Ball.add(sum.top(), -sum.precision.bits()) : sum.uncertainty().top();
    return !sum.isFinite() || term.isBelowPowerOfTwo(noise);
  }
}
