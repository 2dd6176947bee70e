package org.gfamily.internal.special;

import static org.gfamily.internal.special.LogIncompleteBeta.A;
import static org.gfamily.internal.special.LogIncompleteBeta.AA;
import static org.gfamily.internal.special.LogIncompleteBeta.AB;
import static org.gfamily.internal.special.LogIncompleteBeta.B;
import static org.gfamily.internal.special.LogIncompleteBeta.BB;
import static org.gfamily.internal.special.LogIncompleteBeta.T;
import static org.gfamily.internal.special.LogIncompleteBeta.TA;
import static org.gfamily.internal.special.LogIncompleteBeta.TB;
import static org.gfamily.internal.special.LogIncompleteBeta.TT;
import static org.gfamily.internal.special.LogIncompleteBeta.VALUE;
import static org.gfamily.internal.special.StoppingRule.MAX_TERMS;
import static org.gfamily.internal.special.StoppingRule.NEGLIGIBLE;

/**
 * log I(x; a, b) and its partials where they can be had directly: by a series for small a and x,
 * and otherwise, below the mean, by a continued fraction. Here y is 1 - x, and r is the slope of
 * log I in logit x, so that I = x^a y^b / (B(a, b) r).
 *
 * <p>Both expansions are in the NIST Digital Library of Mathematical Functions, 8.17.
 */
final class BetaTail {
  private final double a;
  private final double b;
  private final boolean shapeDerivatives;
  private final double logMean;
  private final double logOneLessMean;
  private final double logPeak;
  // -log(a B(a, b)), which has no pole at a = 0, and its derivatives.
  private final double norm;
  private final double normA;
  private final double normB;
  private final double normAa;
  private final double normAb;
  private final double normBb;

  BetaTail(double a, double b, boolean shapeDerivatives) {
    this.a = a;
    this.b = b;
    this.shapeDerivatives = shapeDerivatives;
    logMean = -Math.log1p(b / a);
    logOneLessMean = -Math.log1p(a / b);
    logPeak = Stirling.logPeak(a) + Stirling.logPeak(b) - Stirling.logPeak(a + b);
    norm = a < 1 ? Stirling.logGammaRise(b, a) - Stirling.logGammaRise(1, a) : Double.NaN;
    if (shapeDerivatives) {
      normA = b < 1 ? -Stirling.digammaRise(a + b, 1 - b) : Stirling.digammaRise(a + 1, b - 1);
      normAa = b < 1 ? -Stirling.trigammaRise(a + b, 1 - b) : Stirling.trigammaRise(a + 1, b - 1);
      normB = Stirling.digammaRise(b, a);
      normBb = Stirling.trigammaRise(b, a);
      normAb = Polygamma.value(1, a + b);
    } else {
      normA = normAa = normB = normBb = normAb = Double.NaN;
    }
  }

  boolean hasSeriesAt(double x) {
    return a < 1 && x <= 0.5 && b * x < LogIncompleteGamma.SERIES_LIMIT;
  }

  void evaluate(double x, double y, double logX, double logY, double[] out) {
    if (hasSeriesAt(x)) {
      bySeries(x, y, logX, logY, out);
    } else {
      byFraction(x, y, logX, logY, out);
    }
  }

  /**
   * I = x^a (1 + s) / (a B(a, b)), where s is the sum over n &ge; 1 of c(n) a / (a + n), and c(n)
   * is the n-th term of the binomial series of (1 - x)^(b - 1).
   */
  private void bySeries(double x, double y, double logX, double logY, double[] out) {
    double sum = 0;
    double sumT = 0;
    double sumA = 0;
    double sumB = 0;
    double sumAa = 0;
    double sumAb = 0;
    double sumBb = 0;
    double c = 1;
    double cB = 0;
    double cBb = 0;
    double size = 1;
    for (int n = 1; size > NEGLIGIBLE * x; n++) {
      double step = x / n;
      double inverse = 1 / (a + n);
      if (shapeDerivatives) {
        cBb = (cBb * (n - b) - 2 * cB) * step;
        cB = (cB * (n - b) - c) * step;
      }
      c *= (n - b) * step;
      size *= Math.max(Math.abs(n - b), 1) * step;
      sum += c * inverse;
      sumT += n * c * inverse;
      if (shapeDerivatives) {
        double weightA = n * inverse * inverse;
        sumA += c * weightA;
        sumAa -= 2 * c * weightA * inverse;
        sumAb += cB * weightA;
        sumB += cB * inverse;
        sumBb += cBb * inverse;
      }
    }
    double scale = 1 / (1 + a * sum);
    double r = a * Math.exp(b * logY) * scale;
    double logSumA = sumA * scale;
    double logSumB = a * sumB * scale;
    out[VALUE] = a * logX + norm + Math.log1p(a * sum);
    out[T] = r;
    out[TT] = -r * (b * x + a * y * sumT * scale);
    out[A] = logX + normA + logSumA;
    out[B] = logSumB + normB;
    out[TA] = r / a - r * logSumA;
    out[TB] = r * (logY - logSumB);
    out[AA] = normAa + sumAa * scale - logSumA * logSumA;
    out[AB] = normAb + sumAb * scale - logSumA * logSumB;
    out[BB] = normBb + a * sumBb * scale - logSumB * logSumB;
  }

  /**
   * Gauss's fraction r / a = w(0), where w(m) = 1 - odd(m) / (1 + even(m + 1) / w(m + 1)),
   * evaluated from the far end. As in DiDonato and Morris (1992), 1 - odd(m) is formed from the
   * distance to the mean, since it cancels when a is large.
   */
  private void byFraction(double x, double y, double logX, double logY, double[] out) {
    double distance = a * y - b * x;
    int depth = depth(x, y, distance);
    double w = depth < MAX_TERMS ? oneLessOdd(depth, y, distance) : Double.NaN;
    double v = 0;
    out[A] = out[B] = out[AA] = out[AB] = out[BB] = 0;
    for (int m = depth - 1; m >= 0; m--) {
      double evenB = evenSlope(m + 1, x);
      v = evenB * (b - (m + 1)) / w;
      if (shapeDerivatives) {
        differentiateEvenStep(m + 1, evenB, v, w, out);
        differentiateOddStep(m, odd(m, x), v, out);
      }
      w = (oneLessOdd(m, y, distance) + v) / (1 + v);
    }
    double r = a * w;
    out[VALUE] =
        logPeak
            + Stirling.fallFromPeak(a, -distance, logX - logMean)
            + Stirling.fallFromPeak(b, distance, logY - logOneLessMean)
            - Math.log(r);
    out[T] = r;
    out[TT] = -r * (a + b) * x * (1 / (a + 1) + v) / (1 + v);
    if (shapeDerivatives) {
      double logWa = out[A] / w;
      double logWb = out[B] / w;
      out[TA] = w + r * logWa;
      out[TB] = r * logWb;
      out[A] = logX + normA - logWa;
      out[B] = logY + normB - logWb;
      out[AA] = normAa - out[AA] / w + logWa * logWa;
      out[AB] = normAb - out[AB] / w + logWa * logWb;
      out[BB] = normBb - out[BB] / w + logWb * logWb;
    }
  }

  private double odd(int m, double x) {
    return (a + m) / (a + 2 * m) * ((a + b + m) * x / (a + 2 * m + 1));
  }

  private double oneLessOdd(int m, double y, double distance) {
    return ((a + m) * (distance + 1 + m * (2 + y)) + m * (m + 1.0))
        / ((a + 2 * m) * (a + 2 * m + 1));
  }

  /** Returns even(m) / (b - m). */
  private double evenSlope(int m, double x) {
    return m * x / ((a + 2 * m - 1) * (a + 2 * m));
  }

  /** Counts the steps until successive convergents agree. */
  private int depth(double x, double y, double distance) {
    double ratio = 1 / (oneLessOdd(1, y, distance) + evenSlope(1, x) * (b - 1));
    double change = 1;
    int m = 1;
    while (change > NEGLIGIBLE && m < MAX_TERMS) {
      m++;
      double evenB = evenSlope(m, x);
      double carried = odd(m - 1, x) * ratio;
      ratio = 1 / (oneLessOdd(m, y, distance) + evenB * (b - m) * (1 + carried));
      // At a whole b the fraction ends early, but its derivatives in b do not.
      change *= evenB * Math.max(Math.abs(b - m), 1) * carried * ratio;
    }
    return m;
  }

  /** Replaces the shape derivatives of w by those of v = even(m) / w. */
  private void differentiateEvenStep(int m, double evenB, double v, double w, double[] out) {
    double first = 1 / (a + 2 * m - 1);
    double second = 1 / (a + 2 * m);
    double logA = -(first + second);
    double even = evenB * (b - m);
    double evenAa = 2 * even * (logA * logA - first * second);
    divide(v, even * logA, evenB, evenAa, evenB * logA, 1 / w, out);
  }

  /** Replaces the shape derivatives of v by those of w = 1 - odd(m) / (1 + v). */
  private void differentiateOddStep(int m, double odd, double v, double[] out) {
    double top = 1 / (a + m);
    double bottom = 1 / (a + 2 * m);
    double nextTop = 1 / (a + b + m);
    double nextBottom = 1 / (a + 2 * m + 1);
    // The slopes in a of the logs of the two ratios in odd(m).
    double first = m * top * bottom;
    double second = (m + 1 - b) * nextTop * nextBottom;
    double oddAa = 2 * odd * (first * (second - bottom) - second * nextBottom);
    double oddB = odd * nextTop;
    double inverse = -1 / (1 + v);
    divide(
        odd * inverse,
        -odd * (first + second),
        -oddB,
        -oddAa,
        -oddB * (first - nextBottom),
        -inverse,
        out);
  }

  /**
   * The quotient rule: replaces the shape derivatives of a denominator by those of the quotient,
   * given those of a numerator that is linear in b.
   */
  private static void divide(
      double quotient,
      double topA,
      double topB,
      double topAa,
      double topAb,
      double inverseDenominator,
      double[] out) {
    double quotientA = (topA - quotient * out[A]) * inverseDenominator;
    double quotientB = (topB - quotient * out[B]) * inverseDenominator;
    out[AA] = (topAa - 2 * quotientA * out[A] - quotient * out[AA]) * inverseDenominator;
    out[AB] =
        (topAb - quotientA * out[B] - quotientB * out[A] - quotient * out[AB]) * inverseDenominator;
    out[BB] = (-2 * quotientB * out[B] - quotient * out[BB]) * inverseDenominator;
    out[A] = quotientA;
    out[B] = quotientB;
  }
}
