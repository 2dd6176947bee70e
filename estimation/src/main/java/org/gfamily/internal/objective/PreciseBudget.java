package org.gfamily.internal.objective;

import java.util.Optional;
import java.util.function.Predicate;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

/** Ball arithmetic that stops when a set amount of work is spent. It serves one thread. */
public final class PreciseBudget {
  private long remaining;

  /**
   * Allows so many multiplications of short numbers, of which a second holds about three million.
   */
  public PreciseBudget(long work) {
    remaining = work;
  }

  /** Returns a formula's value, if it can be made good enough with the work that is left. */
  public Optional<Ball> settle(
      PreciseEvaluator evaluator, Expr formula, Predicate<Ball> goodEnough, int digitLimit) {
    if (isSpent()) {
      return Optional.empty();
    }
    long before = evaluator.work();
    Ball ball = evaluator.refine(formula, goodEnough, digitLimit);
    remaining -= evaluator.work() - before;
    return Optional.of(ball).filter(Ball::isFinite).filter(goodEnough);
  }

  public boolean isSpent() {
    return remaining <= 0;
  }

  long remaining() {
    return remaining;
  }
}
