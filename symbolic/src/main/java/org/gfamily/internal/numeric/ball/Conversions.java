package org.gfamily.internal.numeric.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;

/** Between balls and other kinds of number. */
public final class Conversions {
  private static final int DOUBLE_BITS = 53;
  private static final int BEYOND_DOUBLES = 4096;

  private Conversions() {}

  public static Ball toBall(BigInteger value, Precision precision) {
    return Ball.of(value, BigInteger.ZERO, 0, precision);
  }

  public static Ball toBall(BigFraction value, Precision precision) {
    Ball numerator = toBall(value.getNumerator(), precision);
    return value.getDenominator().equals(BigInteger.ONE)
        ? numerator
        : numerator.over(numerator.whole(value.getDenominator()));
  }

  public static Ball toBall(double value, Precision precision) {
    if (!Double.isFinite(value)) {
      return toBall(BigInteger.ZERO, precision)
          .failed(Double.isNaN(value) ? Ball.Kind.UNDEFINED : Ball.Kind.OUT_OF_RANGE);
    }
    int exponent = Math.getExponent(value) - DOUBLE_BITS;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return Ball.of(mantissa, BigInteger.ZERO, exponent, precision);
  }

  /** Takes the digits of the value as exact, whatever precision it claims. */
  public static Ball toBall(Apfloat value, Precision precision) {
    if (value.signum() == 0) {
      return toBall(BigInteger.ZERO, precision);
    }
    if (value instanceof Aprational ratio) {
      return toBall(ratio.numerator().toBigInteger(), precision)
          .over(toBall(ratio.denominator().toBigInteger(), precision));
    }
    long shift = value.scale() - value.size();
    Ball digits = toBall(ApfloatMath.scale(value, -shift).truncate().toBigInteger(), precision);
    Ball unit = BallElementary.power(digits.whole(value.radix()), Math.abs(shift));
    return shift < 0 ? digits.over(unit) : digits.times(unit);
  }

  /** Returns the midpoint of a finite ball whose exponent is moderate. */
  public static BigDecimal toBigDecimal(Ball ball) {
    int exponent = ball.mantissa.signum() == 0 ? 0 : ball.exponent.intValueExact();
    return exponent < 0
        ? new BigDecimal(ball.mantissa.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent)
        : new BigDecimal(ball.mantissa.shiftLeft(exponent));
  }

  static double toDouble(BigInteger mantissa, BigInteger exponent) {
    int dropped = Math.max(0, mantissa.bitLength() - 2 * DOUBLE_BITS);
    double scale =
        Math.max(-BEYOND_DOUBLES, Math.min(exponent.doubleValue() + dropped, BEYOND_DOUBLES));
    return Math.scalb(mantissa.shiftRight(dropped).doubleValue(), (int) scale);
  }

  static Apfloat toApfloat(BigInteger mantissa, long exponent, Precision precision) {
    if (mantissa.signum() == 0) {
      return Apfloat.ZERO;
    }
    long digits = precision.bits() / 3 + 2L;
    int zeros = mantissa.getLowestSetBit();
    Apfloat odd = new Apfloat(mantissa.shiftRight(zeros), digits + 20, 10);
    long power = exponent + zeros;
    // Halving is done by tenths and fives, so that short binary fractions stay exact.
    Apfloat base = new Apfloat(power < 0 ? 5 : 2, digits + 20, 10);
    Apfloat scaled = power == 0 ? odd : odd.multiply(ApfloatMath.pow(base, Math.abs(power)));
    return ApfloatMath.scale(scaled, Math.min(power, 0)).precision(digits);
  }
}
