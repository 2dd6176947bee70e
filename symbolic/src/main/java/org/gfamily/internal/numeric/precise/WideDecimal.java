package org.gfamily.internal.numeric.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.Conversions;
import org.gfamily.internal.text.Numbers;

/**
 * A decimal with any number of digits and an exponent of any size: significand × 10^exponent.
 *
 * @param exponent 0, unless the number is too large or too small to be held without it
 */
public record WideDecimal(BigDecimal significand, BigInteger exponent) {
  private static final Expr VALUE = Expr.variable("decimal value");
  private static final Expr TEN = Expr.number(10);
  private static final int MODERATE_EXPONENT_BITS = 8;
  private static final int GUARD_DIGITS = 5;

  /** The digits that identify any double. */
  public static final int DOUBLE_DIGITS = 17;

  /** Returns the shortest decimal that reads back as a double: what a file of data holds. */
  public static WideDecimal of(double value) {
    // Double.toString sometimes writes a digit too many.
    BigDecimal exact = new BigDecimal(value);
    for (int digits = DOUBLE_DIGITS - 2; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return new WideDecimal(rounded.stripTrailingZeros(), BigInteger.ZERO);
      }
    }
  }

  /** Returns a formula without variables to so many digits, if they can be settled. */
  public static Optional<WideDecimal> of(Expr formula, int digits) {
    int working = Math.min(digits + 4 * GUARD_DIGITS, PreciseEvaluator.MAX_DIGITS);
    PreciseEvaluator evaluator = PreciseEvaluator.atFormulas(Map.of(VALUE, formula), working);
    if (evaluator.evaluate(VALUE).isZero()) {
      return Optional.of(of(0));
    }
    Ball size =
        evaluator.refine(Expr.of(Op.ABS, VALUE).log().over(TEN.log()), ball -> ball.isWithin(1));
    if (!size.isWithin(1)) {
      return Optional.empty();
    }
    BigInteger exponent =
        Math.abs(size.doubleValue()) < 1
            ? BigInteger.ZERO
            : Conversions.toBigDecimal(size).toBigInteger();
    Predicate<Ball> settled = ball -> ball.isAccurateTo(digits + GUARD_DIGITS);
    Ball scaled = evaluator.refine(VALUE.over(powerOfTen(exponent)), settled);
    if (!settled.test(scaled)) {
      return Optional.empty();
    }
    BigDecimal significand = Conversions.toBigDecimal(scaled).round(new MathContext(digits));
    return Optional.of(
        exponent.bitLength() > MODERATE_EXPONENT_BITS
            ? new WideDecimal(significand, exponent)
            : new WideDecimal(significand.scaleByPowerOfTen(exponent.intValue()), BigInteger.ZERO));
  }

  /** Returns the number rounded to so many significant digits. */
  public WideDecimal rounded(int digits) {
    return new WideDecimal(significand.round(new MathContext(digits)), exponent);
  }

  /** Returns exactly this number, for {@link PreciseEvaluator#atFormulas}. */
  public Expr formula() {
    return Expr.number(significand).times(powerOfTen(exponent));
  }

  private static Expr powerOfTen(BigInteger exponent) {
    return TEN.pow(Expr.number(new BigFraction(exponent)));
  }

  /** Returns the number as {@code 0.25} or {@code 1.5e-400}. */
  @Override
  public String toString() {
    if (exponent.signum() == 0) {
      return Numbers.write(significand);
    }
    int size = significand.precision() - significand.scale() - 1;
    return Numbers.write(significand.scaleByPowerOfTen(-size))
        + "e"
        + exponent.add(BigInteger.valueOf(size));
  }
}
