package org.gfamily.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A coefficient of a series: an exact fraction, or a decimal whose digits are all right. */
public final class Coefficient {
  private final @Nullable BigFraction fraction;
  private final BigDecimal decimal;
  private final double nearest;

  Coefficient(Scalar value, int digits) {
    fraction = value.exact().orElse(null);
    decimal = value.decimal().round(new MathContext(digits));
    nearest = value.doubleValue();
  }

  /** Returns the value as a fraction, if it was computed exactly. */
  public Optional<BigFraction> exact() {
    return Optional.ofNullable(fraction);
  }

  /** Returns the value, rounded to the digits that were asked for. */
  public BigDecimal decimal() {
    return decimal;
  }

  /** Returns the nearest double, which is 0 or infinite beyond their range. */
  public double doubleValue() {
    return nearest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coefficient that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the fraction, as in {@code -5/8}, or else the decimal. */
  @Override
  public String toString() {
    return fraction != null ? fraction.toString().replace(" ", "") : Numbers.write(decimal);
  }
}
