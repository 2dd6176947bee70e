package org.gfamily.internal.numeric.ball;

import static org.gfamily.internal.numeric.ball.BallElementary.log;
import static org.gfamily.internal.numeric.ball.BallElementary.power;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;

/**
 * Gamma, its log and the derivatives of that: Stirling's series, after steps to the right.
 *
 * <p>Γ(x) = Γ(x + n)/(x (x + 1) … (x + n − 1)), and the series is that of the NIST Digital Library
 * of Mathematical Functions, 5.11.
 */
public final class GammaFunction {
  private static final int MOST_STEPS = 100_000;
  private static final int EXACT_FACTORIAL_BITS = 10;

  /** A shape stays the same from one observation to the next, and through a search for a root. */
  private static final Cache<Argument, Known> RECENT =
      CacheBuilder.newBuilder().maximumSize(256).build();

  private record Argument(
      int order,
      Ball.Kind kind,
      BigInteger mantissa,
      BigInteger error,
      BigInteger exponent,
      int bits,
      int rangeBits) {}

  private record Known(Ball value, long work) {}

  private GammaFunction() {}

  public static Ball gamma(Ball x) {
    if (isSmallPositiveWhole(x)) {
      return factorial(x.rounded().intValueExact() - 1, x);
    }
    int steps = steps(x);
    return BallElementary.exp(stirling(0, x.plus(steps))).over(risingProduct(x, steps));
  }

  /** Returns a derivative of log |gamma(x)|: order 0 is lgamma, 1 is digamma, and so on. */
  public static Ball logGamma(int order, Ball x) {
    Argument argument =
        new Argument(
            order,
            x.kind(),
            x.mantissa,
            x.error,
            x.exponent,
            x.precision.bits(),
            x.precision.rangeBits());
    Known known = RECENT.getIfPresent(argument);
    if (known != null) {
      // The work is charged again, so that no budget depends on what happens to be remembered.
      x.precision.charge(known.work());
      return Ball.of(
          known.value().mantissa, known.value().error, known.value().exponent, x.precision);
    }
    long before = x.precision.spent();
    Ball value = computeLogGamma(order, x);
    if (value.isFinite()) {
      RECENT.put(argument, new Known(value, x.precision.spent() - before));
    }
    return value;
  }

  private static Ball computeLogGamma(int order, Ball x) {
    if (order == 0 && isSmallPositiveWhole(x)) {
      return log(gamma(x));
    }
    int steps = steps(x);
    Ball shifted = stirling(order, x.plus(steps));
    if (order == 0) {
      return shifted.minus(log(risingProduct(x, steps).abs()));
    }
    Ball sum = x.whole(0);
    for (int j = 0; j < steps; j++) {
      sum = sum.plus(power(x.plus(j).reciprocal(), order));
    }
    return shifted.plus(sum.times(factorial(order - 1, x)).times(sign(order)));
  }

  private static boolean isSmallPositiveWhole(Ball x) {
    return x.isWhole() && x.sign() > 0 && x.isBelowPowerOfTwo(EXACT_FACTORIAL_BITS);
  }

  /** Returns how far to the right the series is short. */
  private static int steps(Ball x) {
    int steps = (int) Math.max(0, x.precision.bits() / 3.0 - x.doubleValue());
    if (steps > MOST_STEPS) {
      throw new Precision.ExhaustedException();
    }
    x.precision.spend(3L * steps);
    return steps;
  }

  private static Ball risingProduct(Ball x, int count) {
    Ball product = x.whole(1);
    for (int j = 0; j < count; j++) {
      product = product.times(x.plus(j));
    }
    return product;
  }

  private static Ball stirling(int order, Ball x) {
    // The series is asymptotic: it must not be taken where its terms never get small.
    if (x.plus(-x.precision.bits() / 4).sign() <= 0) {
      return x.worse(x.failed(Ball.Kind.TOO_WIDE));
    }
    Ball inverse = x.reciprocal();
    Ball inverseSquare = inverse.times(inverse);
    Ball sum = leadingTerms(order, x, inverse);
    Ball scale = power(inverse, order + 1L).times(sign(order));
    for (int k = 1; ; k++) {
      x.precision.spend(8L + order);
      Ball term =
          BallConstants.stirlingCoefficient(k, x.precision)
              .times(risingProduct(x.whole(2L * k - 1), order))
              .times(scale);
      if (BallSeries.isLost(term, sum)) {
        return sum.plus(term.aroundZero().times(2));
      }
      sum = sum.plus(term);
      scale = scale.times(inverseSquare);
    }
  }

  /** Returns a derivative of (x - 1/2) log x - x + log(2 pi) / 2. */
  private static Ball leadingTerms(int order, Ball x, Ball inverse) {
    if (order == 0) {
      Ball twoPi = BallConstants.pi(x.precision).timesPowerOfTwo(1);
      return x.times(log(x).plus(-1)).plus(log(twoPi.times(inverse)).timesPowerOfTwo(-1));
    }
    if (order == 1) {
      return log(x).minus(inverse.timesPowerOfTwo(-1));
    }
    return power(inverse, order - 1L)
        .times(factorial(order - 2, x))
        .times(inverse.times(order - 1L).timesPowerOfTwo(-1).plus(1))
        .times(sign(order));
  }

  private static Ball factorial(int n, Ball like) {
    return like.whole(BigIntegerMath.factorial(n));
  }

  private static int sign(int order) {
    return order % 2 == 0 ? 1 : -1;
  }
}
