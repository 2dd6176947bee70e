package org.gfamily.internal.special;

/**
 * What Stirling's series gives without cancellation: differences of lgamma and of its derivatives,
 * and the pieces of a gamma or beta density with large shapes.
 *
 * <p>lgamma(x) ≈ (x − ½) log x − x + ½ log 2π + Σ B_2k / (2k (2k − 1) x^(2k−1)) (NIST Digital
 * Library of Mathematical Functions, 5.11).
 */
final class Stirling {
  /** From here on the series reaches full precision, with its first two derivatives. */
  static final double LARGE = 12;

  /** B(2k) / (2k (2k - 1)), the coefficient of x^(1 - 2k) in lgamma(x). */
  private static final double[] COEFFICIENTS = {
    1.0 / 12,
    -1.0 / 360,
    1.0 / 1260,
    -1.0 / 1680,
    1.0 / 1188,
    -691.0 / 360360,
    1.0 / 156,
    -3617.0 / 122400,
    43867.0 / 244188
  };

  private Stirling() {}

  /** Returns log(a^a exp(-a) / gamma(a)), the peak of the density of the log of a gamma variate. */
  static double logPeak(double a) {
    return a < LARGE
        ? Math.log(Math.pow(a, a) * Math.exp(-a) * a / SpecialFunctions.gamma(1 + a))
        : Math.log(a / (2 * Math.PI)) / 2 - series(0, a);
  }

  /**
   * Returns a log(z / a) - (z - a), the fall of that log density from its peak to z.
   *
   * @param excess z - a
   * @param logRatio log(z / a)
   */
  static double fallFromPeak(double a, double excess, double logRatio) {
    if (!(Math.abs(excess) < a / 2)) {
      return a * logRatio - excess;
    }
    // log(z / a) = 2 atanh(s), whose first term cancels most of the excess.
    double s = excess / (2 * a + excess);
    double sum = 0;
    double power = 1;
    for (int n = 3; power > StoppingRule.NEGLIGIBLE; n += 2) {
      sum += power / n;
      power *= s * s;
    }
    return s * (2 * a * s * s * sum - excess);
  }

  /** Returns lgamma(x + h) - lgamma(x), for x &gt; 0 and 0 &le; h &le; 1. */
  static double logGammaRise(double x, double h) {
    double productLessOne = 0;
    double y = x;
    for (; y < LARGE; y++) {
      productLessOne += h / y * (1 + productLessOne);
    }
    return (y - 0.5) * Math.log1p(h / y)
        + h * (Math.log(y + h) - 1)
        + seriesRise(0, y, h)
        - Math.log1p(productLessOne);
  }

  /** Returns digamma(x + h) - digamma(x), for x &gt; 0 and h &gt; -min(x, 1). */
  static double digammaRise(double x, double h) {
    double sum = 0;
    double y = x;
    for (; y < LARGE; y++) {
      sum += h / (y + h) / y;
    }
    return sum + Math.log1p(h / y) + h / (y + h) / (2 * y) + seriesRise(1, y, h);
  }

  /** Returns trigamma(x + h) - trigamma(x), for x &gt; 0 and h &ge; 0. */
  static double trigammaRise(double x, double h) {
    double sum = 0;
    double y = x;
    for (; y < LARGE; y++) {
      sum += h / (y + h) / y * (1 / y + 1 / (y + h));
    }
    return seriesRise(2, y, h) - sum - h / (y + h) / y * (1 + (1 / y + 1 / (y + h)) / 2);
  }

  /** Returns a derivative of the part of lgamma(x) that is a series in 1 / x. */
  static double series(int order, double x) {
    double inverseSquare = 1 / (x * x);
    double sum = 0;
    for (int k = COEFFICIENTS.length - 1; k >= 0; k--) {
      sum = sum * inverseSquare + coefficient(order, k);
    }
    return sum / Math.pow(x, order + 1.0);
  }

  /** Returns series(order, x + h) - series(order, x). */
  private static double seriesRise(int order, double x, double h) {
    double before = 1 / x;
    double after = 1 / (x + h);
    double firstRise = -h * after * before;
    double rise = 0;
    double power = 1;
    double sum = 0;
    for (int exponent = 1; exponent < order + 2 * COEFFICIENTS.length; exponent++) {
      rise = before * rise + power * firstRise; // after^exponent - before^exponent
      power *= after;
      if (exponent > order && (exponent - order) % 2 == 1) {
        sum += coefficient(order, (exponent - order) / 2) * rise;
      }
    }
    return sum;
  }

  private static double coefficient(int order, int k) {
    double coefficient = COEFFICIENTS[k];
    for (int j = 1; j <= order; j++) {
      coefficient *= -(2 * k + j);
    }
    return coefficient;
  }
}
