package org.gfamily.internal.numeric.ball;

import static com.google.common.base.Preconditions.checkState;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.apfloat.Apfloat;

/**
 * An interval that holds a true value, or the reason why there is none. Immutable. A ball that is
 * not finite has no sign, is accurate to nothing, and spreads through arithmetic as NaN does.
 */
public final class Ball {
  /** What is known of the value. Where two kinds meet, the later one prevails. */
  public enum Kind {
    /** The value lies within the radius of the midpoint. */
    FINITE,
    /** More digits may tell: a divisor, say, could not be told from 0. */
    TOO_WIDE,
    /** The evaluation was given up, for the work that it would take. */
    TOO_COSTLY,
    /** The value, or one that it rests on, is beyond the range: usually 10^(±10^17). */
    OUT_OF_RANGE,
    /** There is no real value: the log of 0 or of a negative number, a division by exactly 0. */
    UNDEFINED
  }

  private static final int RADIUS_BITS = 30;
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  // The interval is (mantissa ± error) * 2^exponent.
  final BigInteger mantissa;
  final BigInteger error;
  final BigInteger exponent;
  final Precision precision;
  private final Kind kind;

  private Ball(
      Kind kind, BigInteger mantissa, BigInteger error, BigInteger exponent, Precision precision) {
    this.kind = kind;
    this.mantissa = mantissa;
    this.error = error;
    this.exponent = exponent;
    this.precision = precision;
  }

  static Ball of(BigInteger mantissa, BigInteger error, long exponent, Precision precision) {
    return of(mantissa, error, BigInteger.valueOf(exponent), precision);
  }

  /** Returns a ball around (mantissa ± error) * 2^exponent, rounded to the precision. */
  static Ball of(BigInteger mantissa, BigInteger error, BigInteger exponent, Precision precision) {
    Ball ball = new Ball(Kind.FINITE, mantissa, error, exponent, precision);
    if (ball.isZero()) {
      return exponent.signum() == 0 ? ball : ball.whole(0);
    }
    if (exponent.bitLength() > precision.rangeBits()) {
      return exponent.signum() < 0
          ? ball.tiny()
          : ball.failed(ball.sign() != 0 ? Kind.OUT_OF_RANGE : Kind.TOO_WIDE);
    }
    int excess = Math.max(mantissa.bitLength() - precision.bits(), error.bitLength() - RADIUS_BITS);
    return excess > 0 ? ball.inUnitsOf(add(exponent, excess)) : ball;
  }

  static BigInteger add(BigInteger exponent, long change) {
    return exponent.add(BigInteger.valueOf(change));
  }

  /** Returns what is known of the value. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether the ball has a midpoint and a radius. */
  public boolean isFinite() {
    return kind == Kind.FINITE;
  }

  /** Returns the midpoint of a finite ball. Only {@link #radius} says how much of it is right. */
  public Apfloat midpoint() {
    checkState(isFinite(), "a ball that is %s has no midpoint", kind);
    return Conversions.toApfloat(mantissa, exponent.longValueExact(), precision);
  }

  /** Returns the bound on the error of the midpoint of a finite ball. */
  public Apfloat radius() {
    checkState(isFinite(), "a ball that is %s has no radius", kind);
    return Conversions.toApfloat(error, exponent.longValueExact(), precision);
  }

  /** Returns the midpoint as a double, or NaN if the ball is not finite. */
  public double doubleValue() {
    return isFinite() ? Conversions.toDouble(mantissa, exponent) : Double.NaN;
  }

  /** Returns whether the ball is finite, and its radius at most this. */
  public boolean isWithin(double tolerance) {
    return isFinite() && Conversions.toDouble(error, exponent) <= tolerance;
  }

  /** Returns 1 or -1 if the whole ball has that sign, and otherwise 0. */
  public int sign() {
    return mantissa.abs().compareTo(error) > 0 ? mantissa.signum() : 0;
  }

  /** Returns whether the value is exactly 0. */
  public boolean isZero() {
    return mantissa.signum() == 0 && isExact();
  }

  /** Returns whether the radius is below 10^-digits of the midpoint, or is 0. */
  public boolean isAccurateTo(int digits) {
    return isExact()
        || (isFinite() && mantissa.bitLength() - error.bitLength() - 1 >= digits * BITS_PER_DIGIT);
  }

  /** Returns whether {@link #doubleValue} is right to rounding, or rightly underflows. */
  public boolean settlesDouble() {
    return isAccurateTo(17) || isBelowPowerOfTwo(-1075);
  }

  /** Returns whether every point of this ball is, in size, below 10^-digits of all of another. */
  public boolean isNegligibleBeside(Ball that, int digits) {
    if (isZero() || that.sign() == 0) {
      return isZero() && that.isFinite();
    }
    long bottom = that.mantissa.abs().subtract(that.error).bitLength() - 1L;
    return isBelowPowerOfTwo(
        add(that.exponent, bottom - (long) Math.ceil(digits * BITS_PER_DIGIT)));
  }

  /** Returns the sum. */
  public Ball plus(Ball that) {
    if (!isFinite() || !that.isFinite()) {
      return worse(that);
    }
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    BigInteger finest = add(top().max(that.top()), -precision.bits() - 2L);
    BigInteger unit = exponent.min(that.exponent).max(finest);
    Ball left = inUnitsOf(unit);
    Ball right = that.inUnitsOf(unit);
    return of(left.mantissa.add(right.mantissa), left.error.add(right.error), unit, precision);
  }

  /** Returns the difference. */
  public Ball minus(Ball that) {
    return plus(that.negate());
  }

  /** Returns the product. */
  public Ball times(Ball that) {
    if (!isFinite() || !that.isFinite()) {
      return worse(that);
    }
    BigInteger spread = crossError(that).add(error.multiply(that.error));
    return of(mantissa.multiply(that.mantissa), spread, exponent.add(that.exponent), precision);
  }

  /** Returns the quotient. */
  public Ball over(Ball that) {
    if (!isFinite() || that.sign() == 0) {
      return worse(that.sign() == 0 ? that.singular() : that);
    }
    if (isZero()) {
      return this;
    }
    int shift = precision.bits() + that.mantissa.bitLength() - length() + 2;
    BigInteger[] quotient = mantissa.shiftLeft(shift).divideAndRemainder(that.mantissa);
    BigInteger spread = quotient[1].signum() == 0 ? ZERO : ONE;
    if (!isExact() || !that.isExact()) {
      BigInteger reach =
          quotient[0].abs().add(ONE).multiply(that.error).add(error.shiftLeft(shift));
      spread = reach.divide(that.mantissa.abs().subtract(that.error)).add(BigInteger.TWO);
    }
    return of(quotient[0], spread, add(exponent.subtract(that.exponent), -shift), precision);
  }

  /** Returns the ball of the opposite sign. */
  public Ball negate() {
    return new Ball(kind, mantissa.negate(), error, exponent, precision);
  }

  /** Returns the absolute value. */
  public Ball abs() {
    return mantissa.signum() < 0 ? negate() : this;
  }

  Ball plus(long that) {
    return plus(whole(that));
  }

  Ball times(long that) {
    return times(whole(that));
  }

  public Ball over(long that) {
    return over(whole(that));
  }

  Ball reciprocal() {
    return whole(1).over(this);
  }

  Ball timesPowerOfTwo(long power) {
    return timesPowerOfTwo(BigInteger.valueOf(power));
  }

  Ball timesPowerOfTwo(BigInteger power) {
    return isFinite() ? of(mantissa, error, exponent.add(power), precision) : this;
  }

  /** Returns a whole number at this ball's precision. */
  Ball whole(long value) {
    return new Ball(Kind.FINITE, BigInteger.valueOf(value), ZERO, ZERO, precision);
  }

  Ball whole(BigInteger value) {
    return of(value, ZERO, 0, precision);
  }

  /** Returns the ball of all that is too small to represent. */
  Ball tiny() {
    return new Ball(
        Kind.FINITE, ZERO, ONE, ONE.shiftLeft(precision.rangeBits()).negate(), precision);
  }

  public Ball failed(Kind reason) {
    return new Ball(reason, ZERO, ZERO, ZERO, precision);
  }

  /** Returns the result of a function that has a pole within this ball, at 0. */
  Ball singular() {
    if (!isFinite()) {
      return this;
    }
    if (isZero()) {
      return failed(Kind.UNDEFINED);
    }
    return failed(hasUnderflowed() ? Kind.OUT_OF_RANGE : Kind.TOO_WIDE);
  }

  /** Returns whether the ball lies around 0, and closer than any number of digits would put it. */
  public boolean hasUnderflowed() {
    return sign() == 0
        && !isZero()
        && isBelowPowerOfTwo(ONE.shiftLeft(precision.rangeBits() - 10).negate());
  }

  public Ball worse(Ball that) {
    return kind.compareTo(that.kind) >= 0 ? this : that;
  }

  public boolean isExact() {
    return isFinite() && error.signum() == 0;
  }

  boolean isWhole() {
    return isZero() || (isExact() && add(exponent, mantissa.getLowestSetBit()).signum() >= 0);
  }

  /** Returns the whole number nearest to a midpoint of moderate size. */
  BigInteger rounded() {
    return inUnitsOf(ONE.negate()).mantissa.add(ONE).shiftRight(1);
  }

  /** Returns the midpoint as an exact ball. */
  Ball centre() {
    return of(mantissa, ZERO, exponent, precision);
  }

  /** Returns the ball of the same radius around 0. */
  Ball uncertainty() {
    return of(ZERO, error, exponent, precision);
  }

  /** Returns the smallest ball around 0 that holds this one. */
  public Ball aroundZero() {
    return isFinite() ? of(ZERO, mantissa.abs().add(error), exponent, precision) : this;
  }

  /** Returns a narrow ball around the upper end of this one. */
  Ball upperEnd() {
    return of(mantissa.add(error), ZERO, exponent, precision);
  }

  /** Returns an exponent such that every point of the ball is below 2^top in size. */
  BigInteger top() {
    return add(exponent, length());
  }

  private int length() {
    return Math.max(mantissa.bitLength(), error.bitLength()) + 1;
  }

  boolean isBelowPowerOfTwo(long power) {
    return isBelowPowerOfTwo(BigInteger.valueOf(power));
  }

  boolean isBelowPowerOfTwo(BigInteger power) {
    return isZero() || (isFinite() && top().compareTo(power) <= 0);
  }

  /** Returns the ball with this exponent, widened for any bits that drop off. */
  Ball inUnitsOf(BigInteger unit) {
    BigInteger coarser = unit.subtract(exponent);
    if (coarser.signum() <= 0) {
      int shift = -coarser.intValueExact();
      return new Ball(kind, mantissa.shiftLeft(shift), error.shiftLeft(shift), unit, precision);
    }
    int shift = coarser.bitLength() < Integer.SIZE ? coarser.intValue() : Integer.MAX_VALUE;
    int lost = (dropsBits(mantissa, shift) ? 1 : 0) + (dropsBits(error, shift) ? 1 : 0);
    BigInteger widened = error.shiftRight(shift).add(BigInteger.valueOf(lost));
    return new Ball(kind, mantissa.shiftRight(shift), widened, unit, precision);
  }

  private static boolean dropsBits(BigInteger value, int shift) {
    return value.signum() != 0 && value.getLowestSetBit() < shift;
  }

  private BigInteger crossError(Ball that) {
    return mantissa.abs().multiply(that.error).add(that.mantissa.abs().multiply(error));
  }

  @Override
  public String toString() {
    return isFinite() ? midpoint() + " ± " + radius().precision(2) : kind.toString();
  }
}
