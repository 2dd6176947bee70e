package org.gfamily.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpLogTest {
  @Test
  void agreesWithFdlibmOverAllMagnitudes() {
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int i = 0; i < 200_000; i++) {
      double x =
          switch (i % 4) {
            case 0 -> Double.longBitsToDouble(random.nextLong());
            case 1 -> random.nextDouble(-750, 750);
            case 2 -> random.nextDouble(-2, 2);
            default -> Math.scalb(random.nextDouble(-1, 1), -random.nextInt(60));
          };
      worst = Math.max(worst, worstUlps(x));
    }
    // Each side is within about one unit of the truth.
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        1,
        -1,
        -2,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MIN_NORMAL,
        1e-310,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        709.782712893384,
        709.7827128933841,
        -745.13,
        -745.14,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
      })
  void isRightAtTheEdges(double x) {
    assertThat(worstUlps(x)).isLessThanOrEqualTo(1);
  }

  @Test
  void splitsLogTwoExactly() {
    Apfloat rest =
        ApfloatMath.log(new Apfloat(2, 50))
            .subtract(new Apfloat(new BigDecimal(ExpLog.LOG_2_HIGH), 50));
    assertThat(ExpLog.LOG_2_LOW).isCloseTo(rest.doubleValue(), within(3e-26));
  }

  private static double worstUlps(double x) {
    return Math.max(
        Math.max(
            ulps(ExpLog.expMinus(x, 0), StrictMath.exp(x)),
            ulps(ExpLog.expMinus(x, 1), StrictMath.expm1(x))),
        Math.max(
            ulps(ExpLog.logOfSum(x, 0), StrictMath.log(x)),
            ulps(ExpLog.logOfSum(x, 1), StrictMath.log1p(x))));
  }

  private static double ulps(double actual, double expected) {
    if (!Double.isFinite(expected) || !Double.isFinite(actual)) {
      return Double.compare(actual, expected) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.abs(actual - expected) / Math.ulp(expected);
  }
}
