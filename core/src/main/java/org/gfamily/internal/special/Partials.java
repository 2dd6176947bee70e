package org.gfamily.internal.special;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/**
 * The layout of an array of partial derivatives: the value, the gradient, then the Hessian's lower
 * triangle by rows.
 */
public final class Partials {
  /** A length that suffices for every function of this package. */
  public static final int MAX_LENGTH = length(3);

  private static final double LOG_HALF = Math.log(0.5);

  private Partials() {}

  /**
   * Returns the place of the derivative with these orders, one per argument, of total at most 2.
   */
  public static int index(int... orders) {
    int first = -1;
    int last = -1;
    int total = 0;
    for (int argument = 0; argument < orders.length; argument++) {
      if (orders[argument] > 0) {
        first = total == 0 ? argument : first;
        last = argument;
        total += orders[argument];
      }
    }
    checkArgument(total <= 2, "no derivative of order %s is available", total);
    return total < 2 ? 1 + first : 1 + orders.length + last * (last + 1) / 2 + first;
  }

  static int length(int arguments) {
    return (arguments + 1) * (arguments + 2) / 2;
  }

  /** Turns the partials of log p into those of log(1 - p). */
  static void complement(double[] partials, int arguments) {
    double log = partials[0];
    double odds;
    if (log < LOG_HALF) {
      double p = Math.exp(log);
      if (p == 0) {
        // The derivatives of log p may have overflowed, but p falls faster than they grow.
        Arrays.fill(partials, 0, length(arguments), 0);
        return;
      }
      odds = p / (1 - p);
      partials[0] = Math.log1p(-p);
    } else {
      double q = -Math.expm1(log);
      odds = (1 - q) / q;
      partials[0] = Math.log(q);
    }
    int place = arguments + 1;
    for (int row = 1; row <= arguments; row++) {
      for (int column = 1; column <= row; column++, place++) {
        partials[place] =
            -odds * partials[place] - odds * partials[row] * ((1 + odds) * partials[column]);
      }
    }
    for (int row = 1; row <= arguments; row++) {
      partials[row] *= -odds;
    }
  }
}
