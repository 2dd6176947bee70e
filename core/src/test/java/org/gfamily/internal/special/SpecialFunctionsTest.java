package org.gfamily.internal.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The tables are mpmath's, from reference.py beside them. */
class SpecialFunctionsTest {
  private static final double TOLERANCE = 3e-13;

  private final double[] out = new double[Partials.MAX_LENGTH];

  @ParameterizedTest
  @CsvFileSource(resources = "polygamma.csv", numLinesToSkip = 1)
  void polygamma(double k, double x, double expected) {
    assertThat(Polygamma.value((int) k, x)).isCloseTo(expected, within(4e-15 * Math.abs(expected)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "log-normal-cdf.csv", numLinesToSkip = 1)
  void logNormalCdf(ArgumentsAccessor row) {
    LogNormalCdf.evaluate(row.getDouble(0), out);
    for (int i = 0; i < 3; i++) {
      double expected = row.getDouble(1 + i);
      assertThat(out[i]).isCloseTo(expected, within(TOLERANCE * Math.abs(expected)));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "log-incomplete-gamma.csv", numLinesToSkip = 1)
  void logIncompleteGamma(ArgumentsAccessor row) {
    double a = row.getDouble(0);
    double u = row.getDouble(1);
    for (boolean shapes : new boolean[] {true, false}) {
      LogIncompleteGamma function = new LogIncompleteGamma(7, shapes).withShape(a);
      function.lower(u, out);
      check(row, 2, new double[] {a, 0}, u, shapes);
      function.upper(u, out);
      check(row, 8, new double[] {a, 0}, u, shapes);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "log-incomplete-beta.csv", numLinesToSkip = 1)
  void logIncompleteBeta(ArgumentsAccessor row) {
    double t = row.getDouble(0);
    double a = row.getDouble(1);
    double b = row.getDouble(2);
    for (boolean shapes : new boolean[] {true, false}) {
      new LogIncompleteBeta(7, 7, shapes).withShapes(a, b).evaluate(t, out);
      check(row, 3, new double[] {0, a, b}, t, shapes);
    }
  }

  /**
   * Compares all partials. A second derivative in a shape is judged as in the log of that shape,
   * where the first derivative adds to it. The tolerance grows by what the rounding of the argument
   * alone does to the slope, and with the root of the least shape, as rounding adds up over the
   * terms of a fraction.
   *
   * @param shapes the value of each argument that is a shape, and 0 for the other
   */
  private void check(
      ArgumentsAccessor row, int column, double[] shapes, double argument, boolean withShapes) {
    int n = shapes.length;
    int main = shapes[0] == 0 ? 0 : 1;
    double slope = row.getDouble(column + 1 + main);
    double bend = row.getDouble(column + 1 + n + 2 * main);
    double condition =
        slope == 0 ? 0 : Math.abs(bend / slope) * Math.min(Math.abs(argument) + 1, 50);
    double leastShape = Arrays.stream(shapes).filter(shape -> shape > 0).min().orElseThrow();
    double tolerance = TOLERANCE + 1e-15 * (condition + Math.sqrt(leastShape));
    compare(row, column, 0, tolerance, 0);
    int place = n + 1;
    for (int i = 0; i < n; i++) {
      if (withShapes || i == main) {
        compare(row, column, 1 + i, tolerance, 0);
      }
      for (int j = 0; j <= i; j++, place++) {
        double inLogs =
            Math.max(
                i == main ? 0 : Math.abs(row.getDouble(column + 1 + j)) / shapes[i],
                j == main ? 0 : Math.abs(row.getDouble(column + 1 + i)) / shapes[j]);
        if (withShapes || (i == main && j == main)) {
          compare(row, column, place, tolerance, inLogs);
        }
      }
    }
  }

  private void compare(
      ArgumentsAccessor row, int column, int place, double tolerance, double leastScale) {
    double expected = row.getDouble(column + place);
    assertThat(out[place])
        .as("place %d of %s", place, row.toList().subList(0, 3))
        .isCloseTo(expected, within(tolerance * Math.max(Math.abs(expected), leastScale)));
  }

  @Test
  void theEndsOfTheRangeAreExact() {
    LogIncompleteGamma gamma = new LogIncompleteGamma(2.5, true);
    gamma.lower(Double.POSITIVE_INFINITY, out);
    assertThat(out).containsOnly(0);
    gamma.upper(Double.NEGATIVE_INFINITY, out);
    assertThat(out).containsOnly(0);
    gamma.upper(1000, out);
    assertThat(out[0]).isEqualTo(Double.NEGATIVE_INFINITY);
    new LogIncompleteBeta(0.3, 4, true).evaluate(Double.POSITIVE_INFINITY, out);
    assertThat(out).containsOnly(0);
    assertThat(SpecialFunctions.gammaP(2, Double.POSITIVE_INFINITY)).isEqualTo(1);
  }

  @Test
  void whatCannotBeComputedIsNaN() {
    new LogIncompleteGamma(-1, true).lower(0, out);
    assertThat(out[0]).isNaN();
    new LogIncompleteBeta(1, 0, true).evaluate(0, out);
    assertThat(out[0]).isNaN();
    new LogIncompleteBeta(1e20, 1e20, true).evaluate(0, out);
    assertThat(out[0]).isNaN();
    assertThat(Polygamma.value(0, -2)).isNaN();
    assertThat(SpecialFunctions.betaI(1.5, 1, 1)).isNaN();
  }

  @Test
  void logGammaOfANegativeNumberIsThatOfTheAbsoluteValue() {
    assertThat(SpecialFunctions.logGamma(-0.5))
        .isCloseTo(Math.log(2 * Math.sqrt(Math.PI)), within(1e-15));
  }

  @Test
  void partialsAreLaidOutAsValueGradientAndLowerTriangle() {
    assertThat(Partials.index(2)).isEqualTo(2);
    assertThat(Partials.index(1, 1)).isEqualTo(4);
    assertThat(Partials.index(0, 0, 0)).isZero();
    assertThat(Partials.index(0, 1, 0)).isEqualTo(LogIncompleteBeta.A);
    assertThat(Partials.index(1, 0, 1)).isEqualTo(LogIncompleteBeta.TB);
    assertThat(Partials.index(0, 0, 2)).isEqualTo(LogIncompleteBeta.BB);
  }
}
