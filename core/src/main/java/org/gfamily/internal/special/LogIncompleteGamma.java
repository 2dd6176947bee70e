package org.gfamily.internal.special;

import static org.gfamily.internal.special.StoppingRule.MAX_TERMS;
import static org.gfamily.internal.special.StoppingRule.NEGLIGIBLE;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * log P(a, z) and log Q(a, z) at z = exp(u), with their {@link Partials} in (a, u). An instance is
 * immutable and holds what depends on the shape alone; its methods allocate nothing.
 *
 * <p>The expansions are in the NIST Digital Library of Mathematical Functions, 8.7 and 8.9.
 *
 * <p>One tail comes from a series or a continued fraction, differentiated term by term, and the
 * other is its complement. With r the slope in u of the tail's log (up to sign), the tail is z^a
 * exp(-z) / (gamma(a) r).
 */
public final class LogIncompleteGamma {
  private static final int VALUE = 0;
  private static final int A = 1;
  private static final int U = 2;
  private static final int AA = 3;
  private static final int AU = 4;
  private static final int UU = 5;

  /** Up to this z the alternating series for a &lt; 1 loses less than a digit. */
  static final double SERIES_LIMIT = 1.5;

  private static final double HUGE = 0x1p300;
  private static final double SQRT_PI = Math.sqrt(Math.PI);

  private final double a;
  private final boolean shapeDerivatives;
  private final double logShape;
  private final double logPeak;
  private final double logFactorial;
  // At a + 1, which keeps out the pole at 0.
  private final double digamma;
  private final double trigamma;

  /**
   * Prepares for one shape.
   *
   * @param shapeDerivatives if false, the places of derivatives in a are left with arbitrary values
   */
  public LogIncompleteGamma(double a, boolean shapeDerivatives) {
    this.a = a;
    this.shapeDerivatives = shapeDerivatives;
    logShape = Math.log(a);
    logPeak = Stirling.logPeak(a);
    logFactorial = a < 1 ? Stirling.logGammaRise(1, a) : Double.NaN;
    digamma = shapeDerivatives ? Polygamma.value(0, a + 1) : Double.NaN;
    trigamma = shapeDerivatives ? Polygamma.value(1, a + 1) : Double.NaN;
  }

  /** Returns the function for a shape: this one, if the shape is the same. */
  public LogIncompleteGamma withShape(double shape) {
    return shape == a ? this : new LogIncompleteGamma(shape, shapeDerivatives);
  }

  /** Writes the partials of log P(a, exp(u)) to the first six places of {@code out}. */
  public void lower(double u, double[] out) {
    if (!evaluateOneTail(u, out)) {
      Partials.complement(out, 2);
    }
  }

  /** Writes the partials of log Q(a, exp(u)) to the first six places of {@code out}. */
  public void upper(double u, double[] out) {
    if (evaluateOneTail(u, out)) {
      Partials.complement(out, 2);
    }
  }

  /** Evaluates the tail that can be had directly, and returns whether it is the lower one. */
  private boolean evaluateOneTail(double u, double[] out) {
    double z = Math.exp(u);
    if (!(a > 0 && a < Double.POSITIVE_INFINITY && z < Double.POSITIVE_INFINITY)) {
      Arrays.fill(out, VALUE, UU + 1, Double.NaN);
      out[VALUE] = a > 0 && z > a ? Double.NEGATIVE_INFINITY : Double.NaN;
      return false;
    }
    // Outside these limits the second derivative would cancel, and the general ways are short.
    if (a == 0.5 && !shapeDerivatives && z > 0.05 && z < 30) {
      upperByErrorFunction(z, out);
      return false;
    }
    if (a < 1 && z < SERIES_LIMIT) {
      lowerBySeries(u, z, out);
      return true;
    }
    byFraction(u, z, z < a, out);
    return z < a;
  }

  private static void upperByErrorFunction(double z, double[] out) {
    double root = Math.sqrt(z);
    double scaled = Erfcx.value(root);
    double r = root / (SQRT_PI * scaled);
    out[VALUE] = Math.log(scaled) - z;
    out[U] = -r;
    out[UU] = -r * (0.5 - z + r);
  }

  /** P = z^a (1 + s) / a!, where s is the sum over n &ge; 1 of (-z)^n / n! times a / (a + n). */
  private void lowerBySeries(double u, double z, double[] out) {
    double sum = 0;
    double sumU = 0;
    double sumA = 0;
    double sumAa = 0;
    double power = -z;
    for (int n = 1; Math.abs(power) > NEGLIGIBLE * z; n++) {
      double inverse = 1 / (a + n);
      double term = power * inverse;
      sum += term;
      sumU += n * term;
      sumA += n * term * inverse;
      sumAa -= 2 * n * term * inverse * inverse;
      power *= -z / (n + 1);
    }
    double scale = 1 / (1 + a * sum);
    double r = a * Math.exp(-z) * scale;
    double logSumA = sumA * scale;
    out[VALUE] = a * u - logFactorial + Math.log1p(a * sum);
    out[U] = r;
    out[UU] = -r * (z + a * sumU * scale);
    out[A] = u - digamma + logSumA;
    out[AA] = sumAa * scale - logSumA * logSumA - trigamma;
    out[AU] = r / a - r * logSumA;
  }

  /**
   * r = d(0) + c(1) / (d(1) + c(2) / ...), evaluated from the far end. For the lower tail c(n) = n
   * z and d(n) = a - z + n; for the upper, c(n) = n (a - n) and d(n) = z - a + 1 + 2n (Legendre).
   */
  private void byFraction(double u, double z, boolean lower, double[] out) {
    double sign = lower ? 1 : -1;
    double start = lower ? a - z : z - a + 1;
    double step = lower ? 1 : 2;
    int depth = depth(z, lower, start, step);
    double tail = depth < MAX_TERMS ? 0 : Double.NaN;
    double tailA = 0;
    double tailAa = 0;
    for (int n = depth; n >= 1; n--) {
      double inverse = 1 / (start + step * n + tail);
      tail = n * ((lower ? z : a - n) * inverse);
      if (shapeDerivatives) {
        double denominatorA = sign + tailA;
        tailA = ((lower ? 0 : n) - tail * denominatorA) * inverse;
        tailAa = -(2 * tailA * denominatorA + tail * tailAa) * inverse;
      }
    }
    double r = start + tail;
    out[VALUE] = logPeak + Stirling.fallFromPeak(a, z - a, u - logShape) - Math.log(r);
    out[U] = sign * r;
    out[UU] = -r * (lower ? tail : 1 + tail);
    if (shapeDerivatives) {
      double logSlopeA = (sign + tailA) / r;
      out[A] = u - digamma + 1 / a - logSlopeA;
      out[AA] = logSlopeA * logSlopeA - tailAa / r - trigamma - 1 / (a * a);
      out[AU] = 1 + sign * tailA;
    }
  }

  /** Counts the terms until successive convergents agree, by a recurrence that does not divide. */
  private int depth(double z, boolean lower, double start, double step) {
    double scale = 1 / (start + step);
    double previous = 1;
    double denominator = 1;
    double numerators = 1;
    int n = 1;
    while (numerators > NEGLIGIBLE * previous * denominator && n < MAX_TERMS) {
      n++;
      double factor = (lower ? z : a - n) * scale;
      double next = (start + step * n) * scale * denominator + n * scale * factor * previous;
      // At a whole a the fraction ends early, but its derivatives in a do not.
      numerators *= n * scale * (lower || Math.abs(factor) > scale ? Math.abs(factor) : scale);
      previous = denominator;
      denominator = next;
      if (denominator > HUGE) {
        previous /= HUGE;
        denominator /= HUGE;
        numerators /= HUGE * HUGE;
      }
    }
    return n;
  }
}
