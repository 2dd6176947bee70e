package org.gfamily.internal.root;

import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/**
 * Two places between which a condition stops holding, narrowed by bisection: after n steps their
 * distance is 2^−n of what it was.
 *
 * <p>The solvers of Commons Math do not serve here. They need finite values, throw once their
 * evaluations are spent, and return no bracket; these conditions may be undefined or jump.
 *
 * @param <T> a place, with whatever has been computed there
 * @param inside where the condition holds
 * @param outside where it does not
 */
public record Bracket<T>(T inside, T outside) {
  /** Bisects between two numbers, {@code steps} times or until they are adjacent doubles. */
  public static Bracket<Double> of(
      DoublePredicate holds, double inside, double outside, int steps) {
    return new Bracket<>(inside, outside)
        .narrow(
            (in, out) -> (in + out) / 2,
            holds::test,
            (in, out) -> Math.nextAfter(in, out) == out,
            steps);
  }

  /** Bisects until the two places are close enough, but at most {@code steps} times. */
  public Bracket<T> narrow(
      BinaryOperator<T> middle, Predicate<T> holds, BiPredicate<T, T> closeEnough, int steps) {
    T in = inside;
    T out = outside;
    for (int step = 0; step < steps && !closeEnough.test(in, out); step++) {
      T between = middle.apply(in, out);
      if (holds.test(between)) {
        in = between;
      } else {
        out = between;
      }
    }
    return new Bracket<>(in, out);
  }
}
