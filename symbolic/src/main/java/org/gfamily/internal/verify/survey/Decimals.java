package org.gfamily.internal.verify.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gfamily.internal.numeric.ball.Ball;

/** Turns balls into decimals. */
public final class Decimals {
  private static final long MAX_EXPONENT = 100_000_000;

  private Decimals() {}

  /** Returns whether a decimal can hold the value of a finite ball. */
  static boolean canHold(Ball ball) {
    return ball.sign() == 0 || Math.abs(ball.midpoint().scale()) < MAX_EXPONENT;
  }

  /** Returns the rounded midpoint, or 0 for a ball around 0. */
  public static BigDecimal of(Ball ball, int digits) {
    return ball.sign() == 0
        ? BigDecimal.ZERO
        : new BigDecimal(ball.midpoint().toString()).round(new MathContext(digits));
  }
}
