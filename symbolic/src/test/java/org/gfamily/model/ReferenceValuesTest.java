package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.gfamily.distribution.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from mpmath, and faults that users of other tools report. */
class ReferenceValuesTest {
  @ParameterizedTest
  @CsvFileSource(files = "../reference/values.csv", numLinesToSkip = 1)
  void matchesMpmathInBothTails(
      String model,
      String parameters,
      double x,
      double logDensity,
      double logCdf,
      double logSurvival,
      double hazard) {
    Distribution distribution = Models.distribution(model, parameters);
    Models.assertClose(distribution.logDensity(x), logDensity, 1e-10);
    Models.assertClose(distribution.logCdf(x), logCdf, 1e-10);
    Models.assertClose(distribution.logSurvival(x), logSurvival, 1e-10);
    Models.assertClose(distribution.hazard(x), hazard, 1e-10);
    Models.assertClose(distribution.quantileAtLogit(logCdf - logSurvival, Double.NaN), x, 1e-10);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "published-values.csv", numLinesToSkip = 2)
  void naivelyTypedFormulasAreAsAccurate(
      String model,
      String parameters,
      double x,
      double logDensity,
      double logCdf,
      double logSurvival,
      double hazard) {
    matchesMpmathInBothTails(model, parameters, x, logDensity, logCdf, logSurvival, hazard);
  }

  @Test
  void keepsTheUpperTail() {
    Distribution kumaraswamy = Models.distribution("kw(weibull)", "2,0.1,2,1");
    Models.assertClose(kumaraswamy.survival(7), 0.007981050122, 1e-10);
    Models.assertClose(kumaraswamy.logSurvival(30), -89.930685282, 1e-10);
    Models.assertClose(kumaraswamy.hazard(30), 6, 1e-10);
    Models.assertClose(kumaraswamy.hazard(1e100), 2e99, 1e-10);
  }

  @Test
  void hazardSurvivesZeroOverZero() {
    Models.assertClose(Models.distribution("chen", "0.5,2").hazard(3), 24309.251783, 1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weibull          | 0.5,2     | 0 | Infinity
      weibull          | 1,2       | 0 | 0.5
      weibull          | 3,2       | 0 | 0
      weibull          | 1.0001,2  | 0 | 0
      exp(weibull)     | 0.5,2,2   | 0 | 0.5
      exp(weibull)     | 0.1,10,2  | 0 | 0.5
      lognormal        | 0,3       | 0 | 0
      frechet          | 2,1       | 0 | 0
      gamma-rb(exponential) | 2,1  | 0 | Infinity
      uniform          | 4         | 4 | 0.25
      lehmann2(uniform)| 0.5,4     | 4 | Infinity
      lehmann2(uniform)| 2,4       | 4 | 0
      pareto           | 3,2       | 2 | 1.5
      """)
  void densityAtAnEndIsItsLimit(String model, String parameters, double x, double density) {
    Models.assertClose(Models.distribution(model, parameters).density(x), density, 1e-10);
  }

  @Test
  void quantilesAreRelativelyAccurate() {
    Models.assertClose(
        Models.distribution("beta(weibull)", "0.2,3,2,1e-4").quantile(0.001),
        1.579665641e-12,
        1e-9);
  }

  @Test
  void tailsWhoseLogarithmOverflowsAreZero() {
    Distribution distribution = Models.distribution("kw(chen)", "2,0.5,1,2");
    for (double x : new double[] {30, 1e6, 1e200}) {
      assertThat(distribution.density(x)).isZero();
      assertThat(distribution.survival(x)).isZero();
      assertThat(distribution.cdf(x)).isOne();
    }
  }
}
