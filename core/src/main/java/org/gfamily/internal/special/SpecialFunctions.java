package org.gfamily.internal.special;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The special functions that a formula can call, but for {@link Polygamma}. */
public final class SpecialFunctions {
  static final double SQRT_HALF = Math.sqrt(0.5);
  static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

  private static final double TOLERANCE = 0x1p-53;

  private SpecialFunctions() {}

  /** Returns the error function. */
  public static double erf(double z) {
    return Erf.value(z);
  }

  /** Returns 1 - erf(z). */
  public static double erfc(double z) {
    return Erfc.value(z);
  }

  /** Returns the standard normal cdf. */
  public static double normalCdf(double z) {
    return Erfc.value(-z * SQRT_HALF) / 2;
  }

  /** Returns the standard normal density. */
  public static double normalPdf(double z) {
    return Math.exp(-z * z / 2) / SQRT_TWO_PI;
  }

  /** Returns the gamma function, which is NaN at its poles. */
  public static double gamma(double z) {
    return Gamma.value(z);
  }

  /** Returns log |gamma(z)|, which is NaN at the poles. */
  public static double logGamma(double z) {
    if (z < 0) {
      double sine = Math.abs(Math.sin(Math.PI * (z - Math.rint(z))));
      return sine == 0 ? Double.NaN : Math.log(Math.PI / sine) - logGamma(1 - z);
    }
    return z == Double.POSITIVE_INFINITY ? z : LogGamma.value(z);
  }

  /** Returns the regularized lower incomplete gamma function, for a &gt; 0 and z &ge; 0. */
  public static double gammaP(double a, double z) {
    if (a > 0 && z == Double.POSITIVE_INFINITY) {
      return 1;
    }
    try {
      return RegularizedGamma.P.value(a, z, TOLERANCE, StoppingRule.MAX_TERMS);
    } catch (ArithmeticException notConverged) {
      return Double.NaN;
    }
  }

  /** Returns 1 - gammaP(a, z). */
  public static double gammaQ(double a, double z) {
    if (a > 0 && z == Double.POSITIVE_INFINITY) {
      return 0;
    }
    try {
      return RegularizedGamma.Q.value(a, z, TOLERANCE, StoppingRule.MAX_TERMS);
    } catch (ArithmeticException notConverged) {
      return Double.NaN;
    }
  }

  /** Returns the regularized incomplete beta function, for z in [0, 1] and positive shapes. */
  public static double betaI(double z, double a, double b) {
    if (!(a > 0 && b > 0)) {
      return Double.NaN;
    }
    try {
      return RegularizedBeta.value(z, a, b, TOLERANCE, StoppingRule.MAX_TERMS);
    } catch (ArithmeticException notConverged) {
      return Double.NaN;
    }
  }
}
