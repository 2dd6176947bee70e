package org.gfamily.internal.numeric.ball;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.gfamily.internal.numeric.ball.Ball.Kind;

/**
 * Exponentials, logarithms, roots and powers of balls.
 *
 * <p>exp x = 2^k exp(r/2^m)^(2^m) for x = k log 2 + r, and log x = y + log1p(x exp(−y) − 1) for a
 * guess y, each by its Taylor series (Brent and Zimmermann, 2010, chapter 4).
 */
public final class BallElementary {
  /** Below 2^SMALL in size, an argument goes straight to a power series. */
  static final int SMALL = -8;

  private static final int LARGEST_WHOLE_POWER_BITS = 20;

  private BallElementary() {}

  public static Ball exp(Ball x) {
    if (!x.isFinite() || x.isZero()) {
      return x.plus(1);
    }
    Ball uncertainty = x.uncertainty();
    if (uncertainty.isBelowPowerOfTwo(0)) {
      Ball central = expOfCentre(x);
      return central.plus(central.times(uncertainty.timesPowerOfTwo(1)));
    }
    Ball highest = exp(x.upperEnd().centre());
    if (highest.isFinite()) {
      return highest.timesPowerOfTwo(1).aroundZero();
    }
    Ball largest = x.whole(1).timesPowerOfTwo(x.precision.rangeBits());
    return x.failed(x.minus(largest).sign() > 0 ? Kind.OUT_OF_RANGE : Kind.TOO_WIDE);
  }

  /** Takes out a multiple of log 2, halves the rest, sums in fixed point, and squares back. */
  private static Ball expOfCentre(Ball x) {
    boolean negative = x.mantissa.signum() < 0;
    if (!x.isBelowPowerOfTwo(x.precision.rangeBits() + 2L)) {
      return negative ? x.tiny() : x.failed(Kind.OUT_OF_RANGE);
    }
    if (!x.isBelowPowerOfTwo(x.precision.bits() + (long) Long.SIZE)) {
      // Not even the exponent is worth knowing at this precision; below 0, exp x < 2^x.
      return negative ? Ball.of(ZERO, ONE, x.rounded(), x.precision) : x.failed(Kind.TOO_WIDE);
    }
    int extra = x.isBelowPowerOfTwo(Long.SIZE - 2) ? Long.SIZE : x.top().intValueExact() + 2;
    int halvings = (int) Math.sqrt(x.precision.bits());
    x.precision.spend(2L * halvings);
    int guard = halvings + 16;
    int point = x.precision.bits() + guard;
    BigInteger[] twos =
        x.inUnitsOf(BigInteger.valueOf(-point - (long) extra))
            .mantissa
            .divideAndRemainder(BallConstants.scaledLogTwo(point + extra));
    BigInteger reduced = twos[1].shiftRight(extra + halvings);
    BigInteger sum = ONE.shiftLeft(point);
    BigInteger term = reduced;
    for (int n = 2; term.signum() != 0; n++) {
      sum = sum.add(term);
      term = term.multiply(reduced).shiftRight(point).divide(BigInteger.valueOf(n));
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum).shiftRight(point);
    }
    return Ball.of(sum, ONE.shiftLeft(guard), Ball.add(twos[0], -point), x.precision);
  }

  public static Ball expm1(Ball x) {
    return x.isBelowPowerOfTwo(SMALL)
        ? BallSeries.series(x, (term, n) -> term.times(x).over(n + 1L))
        : exp(x).plus(-1);
  }

  public static Ball log(Ball x) {
    if (x.sign() <= 0) {
      return x.sign() < 0 ? x.failed(Kind.UNDEFINED) : x.singular();
    }
    Ball centre = x.centre();
    BigInteger twos = Ball.add(centre.times(3).top(), -3);
    Ball near = centre.timesPowerOfTwo(twos.negate()); // between 2/3 and 4/3
    Ball log = BallConstants.logTwo(x.precision).times(x.whole(twos)).plus(x.uncertainty().over(x));
    if (near.plus(-1).isBelowPowerOfTwo(SMALL)) {
      return log.plus(log1p(near.plus(-1)));
    }
    Ball guess = Conversions.toBall(StrictMath.log(near.doubleValue()), x.precision);
    return log.plus(guess).plus(log1p(near.times(exp(guess.negate())).plus(-1)));
  }

  public static Ball log1p(Ball x) {
    if (!x.isBelowPowerOfTwo(SMALL)) {
      return log(x.plus(1));
    }
    Ball s = x.over(x.plus(2));
    return arcSeries(s, s.times(s)).timesPowerOfTwo(1);
  }

  /** Returns atanh(x) if {@code signedSquare} is x^2, and atan(x) if it is -x^2. */
  static Ball arcSeries(Ball x, Ball signedSquare) {
    return BallSeries.series(
        x, (term, n) -> term.times(signedSquare).times(2L * n - 1).over(2L * n + 1));
  }

  public static Ball sqrt(Ball x) {
    if (x.sign() <= 0) {
      return power(x, x.whole(1).timesPowerOfTwo(-1));
    }
    x.precision.spend(40);
    int shift = 2 * x.precision.bits() + 4 - x.mantissa.bitLength();
    shift += Ball.add(x.exponent, -shift).testBit(0) ? 1 : 0;
    BigInteger[] root = x.mantissa.shiftLeft(shift).sqrtAndRemainder();
    Ball central =
        Ball.of(root[0], root[1].min(ONE), Ball.add(x.exponent, -shift).shiftRight(1), x.precision);
    return central.plus(x.uncertainty().over(central));
  }

  public static Ball power(Ball base, Ball exponent) {
    if (!base.isFinite() || !exponent.isFinite()) {
      return base.worse(exponent);
    }
    if (exponent.isWhole() && exponent.isBelowPowerOfTwo(LARGEST_WHOLE_POWER_BITS)) {
      long n = exponent.rounded().longValueExact();
      return n < 0 ? power(base.reciprocal(), -n) : power(base, n);
    }
    if (base.sign() > 0) {
      return exp(exponent.times(log(base)));
    }
    return base.sign() < 0 ? powerOfNegative(base, exponent) : powerNearZero(base, exponent);
  }

  static Ball power(Ball base, long exponent) {
    Ball result = base.whole(1);
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      base.precision.spend(2);
      result = result.times(result);
      result = (exponent & bit) == 0 ? result : result.times(base);
    }
    return result;
  }

  private static Ball powerOfNegative(Ball base, Ball exponent) {
    if (exponent.isWhole()) {
      Ball size = power(base.negate(), exponent);
      return exponent.timesPowerOfTwo(-1).isWhole() ? size : size.negate();
    }
    boolean fractional =
        exponent.isBelowPowerOfTwo(exponent.precision.bits())
            && exponent.minus(exponent.whole(exponent.rounded())).sign() != 0;
    return base.failed(fractional ? Kind.UNDEFINED : Kind.TOO_WIDE);
  }

  /** A base that cannot be told from 0 is taken not to be negative, as it is after underflow. */
  private static Ball powerNearZero(Ball base, Ball exponent) {
    if (exponent.sign() <= 0) {
      return exponent.sign() < 0 ? base.singular() : base.failed(Kind.TOO_WIDE);
    }
    if (base.isZero()) {
      return base;
    }
    return base.isBelowPowerOfTwo(SMALL)
        ? power(base.aroundZero().upperEnd(), exponent).aroundZero()
        : base.failed(Kind.TOO_WIDE);
  }

  public static Ball logistic(Ball t) {
    Ball odds = exp(t.abs().negate());
    return t.mantissa.signum() < 0 ? odds.over(odds.plus(1)) : odds.plus(1).reciprocal();
  }

  /** Returns log(1 + exp(t)). */
  public static Ball log1pExp(Ball t) {
    Ball rest = log1p(exp(t.abs().negate()));
    return t.mantissa.signum() < 0 ? rest : t.plus(rest);
  }

  /** Returns log(1 - exp(t)). */
  public static Ball log1mExp(Ball t) {
    if (t.sign() > 0) {
      return t.failed(Kind.UNDEFINED);
    }
    return t.doubleValue() < -1 ? log1p(exp(t).negate()) : log(expm1(t).negate());
  }

  public static Ball logAddExp(Ball a, Ball b) {
    Ball lead = a.minus(b);
    return (lead.mantissa.signum() < 0 ? b : a).plus(log1pExp(lead.abs().negate()));
  }
}
