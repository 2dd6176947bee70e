package org.gfamily.internal.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfamily.error.ComputationException;

/** Repeats a computation with more and more digits, until two runs agree. */
public final class RisingPrecision {
  private static final int GUARD_DIGITS = 20;
  private static final int MOST_DIGITS = 2500;

  private RisingPrecision() {}

  /**
   * Returns a result whose numbers are exact, or right to {@code digits} digits.
   *
   * @param lostDigits how many digits the computation is expected to cancel
   * @param numbers picks the numbers out of a result
   */
  public static <T> T settle(
      int digits,
      int lostDigits,
      int exactBits,
      Function<ScalarContext, T> computation,
      Function<T, List<Scalar>> numbers) {
    List<Scalar> before = null;
    int working = Math.min(MOST_DIGITS / 2, digits + lostDigits + GUARD_DIGITS);
    for (int step = GUARD_DIGITS; working <= MOST_DIGITS; working += step, step = working / 2) {
      T result = computation.apply(ScalarContext.of(working, exactBits));
      List<Scalar> now = numbers.apply(result);
      if (areExact(now) || (before != null && agree(before, now, digits))) {
        return result;
      }
      before = now;
    }
    throw new ComputationException(
        "the coefficients do not settle with " + MOST_DIGITS + " digits; ask for fewer terms");
  }

  private static boolean areExact(List<Scalar> numbers) {
    return numbers.stream().allMatch(number -> number.exact().isPresent());
  }

  private static boolean agree(List<Scalar> first, List<Scalar> second, int digits) {
    return first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(i -> agree(first.get(i).decimal(), second.get(i).decimal(), digits));
  }

  private static boolean agree(BigDecimal first, BigDecimal second, int digits) {
    BigDecimal difference = first.subtract(second, MathContext.DECIMAL32).abs();
    return difference.compareTo(second.abs().scaleByPowerOfTen(-digits - 1)) <= 0;
  }

  /** Returns the size up to which fractions stay exact: their cost grows with that of the terms. */
  public static int exactBits(int terms) {
    return terms <= 60 ? 8192 : terms <= 200 ? 1024 : ScalarContext.FEW_BITS;
  }
}
