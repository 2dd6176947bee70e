package org.gfamily.internal.power;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A real number: an exact fraction or a decimal. A decimal that rests on symbols also has its
 * formula, and its value is then that at typical values of the symbols. Immutable.
 *
 * <p>A sum of decimals that cancels to rounding error is exactly 0.
 */
public final class Scalar implements Comparable<Scalar> {
  private static final long NOT_SMALL = Long.MIN_VALUE;

  private final ScalarContext arithmetic;
  // Most exponents are small whole numbers, and much of the work is on exponents.
  private final long small;
  private final @Nullable BigFraction fraction;
  private final @Nullable Expr formula;
  // Both follow from the fraction, when they are first needed.
  private @Nullable BigDecimal decimal;
  private @Nullable Double nearest;

  Scalar(
      ScalarContext arithmetic,
      @Nullable BigFraction fraction,
      @Nullable BigDecimal decimal,
      @Nullable Expr formula) {
    this.arithmetic = arithmetic;
    this.fraction = fraction;
    this.decimal = decimal;
    this.formula = formula;
    boolean isSmall =
        fraction != null
            && fraction.getDenominator().equals(BigInteger.ONE)
            && fraction.getNumerator().bitLength() < 31;
    small = isSmall ? requireNonNull(fraction).getNumerator().longValue() : NOT_SMALL;
  }

  public ScalarContext arithmetic() {
    return arithmetic;
  }

  /** Returns the value, if it is exact. */
  public Optional<BigFraction> exact() {
    return Optional.ofNullable(fraction);
  }

  /** Returns the value to the working precision. */
  public BigDecimal decimal() {
    if (decimal == null) {
      BigFraction value = requireNonNull(fraction);
      decimal =
          small != NOT_SMALL
              ? BigDecimal.valueOf(small)
              : new BigDecimal(value.getNumerator())
                  .divide(new BigDecimal(value.getDenominator()), arithmetic.context());
    }
    return decimal;
  }

  public double doubleValue() {
    if (nearest == null) {
      nearest = decimal().round(MathContext.DECIMAL128).doubleValue();
    }
    return nearest;
  }

  /** Returns log|value|, also beyond the range of a double. */
  public double logMagnitude() {
    int exponent = exponentOf(decimal());
    return Math.log(Math.abs(decimal().scaleByPowerOfTen(-exponent).doubleValue()))
        + exponent * Math.log(10);
  }

  /** Returns the formula, or else the number. */
  public Expr expr() {
    if (formula != null) {
      return formula;
    }
    return fraction != null ? Expr.number(fraction) : Expr.number(decimal());
  }

  /** Returns the same number with an equivalent formula, if it has one. */
  Scalar rewritten(UnaryOperator<Expr> rewriting) {
    if (formula == null) {
      return this;
    }
    Expr better = rewriting.apply(formula);
    return better.isNumber()
        ? arithmetic.number(better.value())
        : new Scalar(arithmetic, null, decimal, better);
  }

  public int signum() {
    return fraction != null ? fraction.getNumerator().signum() : decimal().signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  /** Returns whether this is a whole number, as far as the precision shows. */
  public boolean isWhole() {
    if (fraction != null) {
      return fraction.getDenominator().equals(BigInteger.ONE);
    }
    return Math.abs(doubleValue()) < 1e15 && plus(-Math.round(doubleValue())).isZero();
  }

  public Scalar plus(Scalar that) {
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    if (areSmall(that)) {
      return arithmetic.number(small + that.small);
    }
    if (fraction != null && that.fraction != null) {
      return limited(fraction.add(that.fraction));
    }
    BigDecimal sum = decimal().add(that.decimal(), arithmetic.context());
    return sum.signum() == 0 || exponentOf(sum) < exponentOf(decimal()) - arithmetic.noiseDigits()
        ? arithmetic.number(0)
        : rounded(sum, Expr::plus, that);
  }

  public Scalar plus(long that) {
    return plus(arithmetic.number(that));
  }

  public Scalar minus(Scalar that) {
    return plus(that.negate());
  }

  public Scalar negate() {
    if (small != NOT_SMALL) {
      return arithmetic.number(-small);
    }
    return fraction != null
        ? arithmetic.number(fraction.negate())
        : new Scalar(
            arithmetic, null, decimal().negate(), formula == null ? null : formula.negate());
  }

  public Scalar abs() {
    return signum() < 0 ? negate() : this;
  }

  public Scalar times(Scalar that) {
    if (isZero() || that.isZero()) {
      return isZero() ? this : that;
    }
    if (areSmall(that)) {
      return arithmetic.number(small * that.small);
    }
    return fraction != null && that.fraction != null
        ? limited(fraction.multiply(that.fraction))
        : rounded(decimal().multiply(that.decimal(), arithmetic.context()), Expr::times, that);
  }

  public Scalar times(long that) {
    return times(arithmetic.number(that));
  }

  public Scalar over(Scalar that) {
    if (that.isZero()) {
      throw new ComputationException("the formula divides by zero at these parameters");
    }
    if (isZero()) {
      return this;
    }
    return fraction != null && that.fraction != null
        ? limited(fraction.divide(that.fraction))
        : rounded(decimal().divide(that.decimal(), arithmetic.context()), Expr::over, that);
  }

  public Scalar over(long that) {
    return over(arithmetic.number(that));
  }

  public Scalar pow(Scalar exponent) {
    return apply(Op.POWER, exponent);
  }

  public Scalar pow(long exponent) {
    return pow(arithmetic.number(exponent));
  }

  /** Returns a function of this number and perhaps others, in that order. */
  public Scalar apply(Operation function, Scalar... others) {
    return ScalarFunctions.apply(arithmetic, function, Lists.asList(this, others));
  }

  private boolean areSmall(Scalar that) {
    return small != NOT_SMALL && that.small != NOT_SMALL;
  }

  private Scalar limited(BigFraction value) {
    Scalar exact = arithmetic.number(value);
    int bits = Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
    return bits <= arithmetic.exactBits() || arithmetic.symbolic()
        ? exact
        : new Scalar(arithmetic, null, exact.decimal(), null);
  }

  private Scalar rounded(BigDecimal value, BinaryOperator<Expr> operation, Scalar that) {
    return new Scalar(
        arithmetic,
        null,
        value,
        arithmetic.symbolic() ? operation.apply(expr(), that.expr()) : null);
  }

  /** Returns the number of digits before the point, which is negative for a small number. */
  static int exponentOf(BigDecimal value) {
    return value.precision() - value.scale();
  }

  /** Orders by value; unlike {@link #equals}, it ignores rounding error. */
  @Override
  public int compareTo(Scalar that) {
    if (areSmall(that)) {
      return Long.compare(small, that.small);
    }
    return fraction != null && that.fraction != null
        ? fraction.compareTo(that.fraction)
        : minus(that).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scalar that && decimal().compareTo(that.decimal()) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(doubleValue());
  }
}
