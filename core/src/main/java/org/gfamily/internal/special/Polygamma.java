package org.gfamily.internal.special;

/**
 * Digamma and its derivatives. Those of Commons Numbers lose up to three digits.
 *
 * <p>ψ(x) = ψ(x + 1) − 1/x leads to large x, where ψ(x) ≈ log x − 1/(2x) − Σ B_2k/(2k x^2k);
 * negative x are reflected (NIST Digital Library of Mathematical Functions, 5.5, 5.11 and 5.15).
 */
public final class Polygamma {
  /** The positive zero of digamma, and what the double leaves out. */
  private static final double ROOT = 1.4616321449683622;

  private static final double ROOT_REMAINDER = 9.549995429965697e-17;

  private Polygamma() {}

  /** Returns the k-th derivative of digamma, which is NaN at the poles 0, -1, -2 and so on. */
  public static double value(int k, double x) {
    if (x <= 0) {
      return x == Math.rint(x) ? Double.NaN : reflected(k, x);
    }
    if (k == 0 && x > 1 && x < 3) {
      return Stirling.digammaRise(ROOT, x - ROOT - ROOT_REMAINDER);
    }
    double steps = 0;
    double y = x;
    for (; y < Stirling.LARGE + 2 * k; y++) {
      steps += inversePower(y, k + 1);
    }
    double series = Stirling.series(k + 1, y);
    if (k == 0) {
      return Math.log(y) - 0.5 / y + series - steps;
    }
    double signedFactorial = 1;
    for (int j = 2; j <= k; j++) {
      signedFactorial *= -j;
    }
    return signedFactorial * (steps + inversePower(y, k) * (1.0 / k + 0.5 / y)) + series;
  }

  private static double inversePower(double y, int exponent) {
    double inverse = 1 / y;
    double power = inverse;
    for (int j = 1; j < exponent; j++) {
      power *= inverse;
    }
    return power;
  }

  /** Differentiates digamma(x) = digamma(1 - x) - pi cot(pi x). */
  private static double reflected(int k, double x) {
    // Each derivative of the cotangent c is a polynomial in c, since c' = -(1 + c^2).
    double[] polynomial = new double[k + 3];
    polynomial[1] = 1;
    for (int order = 1; order <= k; order++) {
      double[] next = new double[k + 3];
      for (int power = 1; power <= order; power++) {
        next[power - 1] -= power * polynomial[power];
        next[power + 1] -= power * polynomial[power];
      }
      polynomial = next;
    }
    double fraction = x - Math.rint(x);
    double cotangent = Math.abs(fraction) == 0.5 ? 0 : 1 / Math.tan(Math.PI * fraction);
    double sum = 0;
    for (int power = k + 1; power >= 0; power--) {
      sum = sum * cotangent + polynomial[power];
    }
    return (k % 2 == 0 ? 1 : -1) * value(k, 1 - x) - Math.pow(Math.PI, k + 1.0) * sum;
  }
}
