package org.gfamily.internal.special;

import java.util.Arrays;

/**
 * log I(x; a, b) at x = 1 / (1 + exp(-t)), with its {@link Partials} in (t, a, b). An instance is
 * immutable and holds what depends on the shapes alone; evaluation allocates nothing.
 *
 * <p>I(x; a, b) = ∫_0^x u^(a−1) (1 − u)^(b−1) du / B(a, b), and I(x; a, b) = 1 − I(1 − x; b, a)
 * gives the tail that {@link BetaTail} cannot (DiDonato and Morris, 1992).
 */
public final class LogIncompleteBeta {
  static final int VALUE = 0;
  static final int T = 1;
  static final int A = 2;
  static final int B = 3;
  static final int TT = 4;
  static final int TA = 5;
  static final int AA = 6;
  static final int TB = 7;
  static final int AB = 8;
  static final int BB = 9;

  private final double a;
  private final double b;
  private final boolean shapeDerivatives;
  private final BetaTail lower;
  private final BetaTail upper;

  /**
   * Prepares for one pair of shapes.
   *
   * @param shapeDerivatives if false, the places of derivatives in a or b are left with arbitrary
   *     values
   */
  public LogIncompleteBeta(double a, double b, boolean shapeDerivatives) {
    boolean valid = a > 0 && b > 0 && a + b < Double.POSITIVE_INFINITY;
    this.a = valid ? a : Double.NaN;
    this.b = valid ? b : Double.NaN;
    this.shapeDerivatives = shapeDerivatives;
    lower = new BetaTail(this.a, this.b, shapeDerivatives);
    upper = new BetaTail(this.b, this.a, shapeDerivatives);
  }

  /** Returns the function for a pair of shapes: this one, if they are the same. */
  public LogIncompleteBeta withShapes(double first, double second) {
    return first == a && second == b
        ? this
        : new LogIncompleteBeta(first, second, shapeDerivatives);
  }

  /** Writes the partials to the first ten places of {@code out}. */
  public void evaluate(double t, double[] out) {
    if (Double.isNaN(t) || Double.isNaN(a)) {
      Arrays.fill(out, VALUE, BB + 1, Double.NaN);
      return;
    }
    double odds = Math.exp(-Math.abs(t));
    double larger = 1 / (1 + odds);
    double logLarger = -Math.log1p(odds);
    double x = t > 0 ? larger : odds * larger;
    double y = t > 0 ? odds * larger : larger;
    double logX = logLarger + Math.min(t, 0);
    double logY = logLarger - Math.max(t, 0);
    if (lower.hasSeriesAt(x) || (!upper.hasSeriesAt(y) && a * y >= b * x)) {
      lower.evaluate(x, y, logX, logY, out);
    } else {
      upper.evaluate(y, x, logY, logX, out);
      mirror(out);
      Partials.complement(out, 3);
    }
  }

  /** Turns partials in (-t, b, a) into partials in (t, a, b). */
  private static void mirror(double[] out) {
    out[T] = -out[T];
    swap(out, A, B, 1);
    swap(out, AA, BB, 1);
    swap(out, TA, TB, -1);
  }

  private static void swap(double[] out, int one, int other, double sign) {
    double kept = out[one];
    out[one] = sign * out[other];
    out[other] = sign * kept;
  }
}
