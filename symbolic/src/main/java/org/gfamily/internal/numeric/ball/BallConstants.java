package org.gfamily.internal.numeric.ball;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Mathematical constants, computed when first needed and then kept. */
public final class BallConstants {
  private static final int GUARD_BITS = 32;
  private static final Map<Integer, BigInteger> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, BigInteger> LOG_TWO = new ConcurrentHashMap<>();
  private static final List<BigInteger> TANGENT_NUMBERS = new ArrayList<>();
  private static BigInteger[] seidelRow = {ONE};

  private BallConstants() {}

  public static Ball pi(Precision precision) {
    BigInteger scaled =
        cached(
            PI,
            precision.bits(),
            bits -> arcSeries(5, -1, bits + 4).subtract(arcSeries(239, -1, bits + 2)));
    return Ball.of(scaled, BigInteger.TWO, -precision.bits(), precision);
  }

  static Ball logTwo(Precision precision) {
    return Ball.of(scaledLogTwo(precision.bits()), BigInteger.TWO, -precision.bits(), precision);
  }

  /** Returns log(2) 2^bits, to within 2. */
  static BigInteger scaledLogTwo(int bits) {
    return cached(LOG_TWO, bits, length -> arcSeries(3, 1, length + 1));
  }

  /** Returns B(2k) / (2k (2k - 1)), the coefficient of x^(1 - 2k) in lgamma(x), for k &ge; 1. */
  static Ball stirlingCoefficient(int k, Precision precision) {
    Ball tangent = Conversions.toBall(tangentNumber(k), precision).timesPowerOfTwo(-2L * k);
    BigInteger divisor =
        ONE.shiftLeft(2 * k).subtract(ONE).multiply(BigInteger.valueOf(2L * k - 1));
    return (k % 2 == 1 ? tangent : tangent.negate()).over(tangent.whole(divisor));
  }

  /** Returns the k-th of 1, 2, 16, 272, ..., which end the odd rows of Seidel's triangle. */
  private static synchronized BigInteger tangentNumber(int k) {
    while (TANGENT_NUMBERS.size() < k) {
      int length = seidelRow.length;
      BigInteger[] next = new BigInteger[length + 1];
      next[0] = ZERO;
      for (int i = 1; i <= length; i++) {
        next[i] = next[i - 1].add(seidelRow[length - i]);
      }
      seidelRow = next;
      if (length % 2 == 1) {
        TANGENT_NUMBERS.add(next[length]);
      }
    }
    return TANGENT_NUMBERS.get(k - 1);
  }

  private static BigInteger cached(
      Map<Integer, BigInteger> cache, int bits, IntFunction<BigInteger> scaledValue) {
    int length = 2 * Integer.highestOneBit(bits + GUARD_BITS);
    return cache.computeIfAbsent(length, scaledValue::apply).shiftRight(length - bits);
  }

  /** Returns 2^bits times atanh(1 / n) if the sign is 1, or atan(1 / n) if it is -1. */
  private static BigInteger arcSeries(long n, int sign, int bits) {
    BigInteger sum = ZERO;
    BigInteger power = ONE.shiftLeft(bits).divide(BigInteger.valueOf(n));
    for (long odd = 1; power.signum() != 0; odd += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(odd)));
      power = power.divide(BigInteger.valueOf(sign * n * n));
    }
    return sum;
  }
}
