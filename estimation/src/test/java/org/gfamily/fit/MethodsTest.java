package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.sample;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Gamma;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MethodsTest {
  /** The optima of the criteria as {@link Method} states them, by mpmath at 30 digits. */
  @ParameterizedTest
  @CsvSource({
    "ls, 1.96801890463, 0.79712516918, 0.0395254707501",
    "wls, 1.99788004041, 0.808159429766, 5.94854631527",
    "cvm, 2.0912773549, 0.788100755192, 0.0472775976498",
    "ad, 2.06443426639, 0.804123039084, 0.312259394927",
    "rtad, 1.91096454802, 0.798979892733, 0.120420968583",
    "mps, 1.85767406887, 0.830783773422, -3.67003382146",
    "moments, 2.06613725466, 0.815342500179, 0",
    "lmoments, 2.03477948252, 0.815190782633, 0"
  })
  void fitsAWeibull(String code, double shape, double scale, double criterion) {
    Fit fit = Estimator.of(Method.of(code)).fit(model("weibull"), data("ball-bearings"));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertClose(fit.values(), 1e-9, shape, scale);
    assertThat(fit.objective()).isCloseTo(criterion, within(1e-10));
    assertThat(fit.logLikelihood())
        .isCloseTo(
            Likelihood.of(fit.model(), fit.sample()).logLikelihood(shape, scale), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"ls, 2.70021, 0.480313, 0.169616", "mps, 3.03645, 0.356757, 0.0985494"})
  void fitsTheKevlarData(String code, double alpha, double theta, double lambda) {
    Fit fit = Estimator.of(Method.of(code)).fit(model("goll(exponential)"), data("kevlar"));
    assertClose(fit.values(), 5e-6, alpha, theta, lambda);
  }

  /** The variances of a normal mean, times n, are integrals over the Brownian bridge, by SciPy. */
  @ParameterizedTest
  @CsvSource({"ls, 1.0946", "cvm, 1.0946", "ad, 1.0349", "rtad, 1.1158", "mps, 1"})
  void standardErrorsHaveTheAsymptoticSize(String code, double variance) {
    int n = 2000;
    double[] values = new double[n];
    Arrays.setAll(values, i -> model("normal").distribution(0, 1).quantile((i + 0.5) / n));
    Fit fit =
        Estimator.of(Method.of(code)).fixing("sigma", 1).fit(model("normal"), Sample.of(values));
    assertClose(Cases.standardErrors(fit), 2e-3, Math.sqrt(variance / n));
  }

  @Test
  void matchesHigherMoments() {
    Sample sample = data("kevlar");
    Fit fit = Estimator.of(Method.MOMENTS).fit(model("gamma-zb(weibull)"), sample);
    double[] at = fit.values();
    for (int order = 1; order <= 3; order++) {
      int r = order;
      // The generalized gamma law has E[X^r] = scale^r Γ(a + r/shape) / Γ(a).
      double moment = Math.pow(at[2], r) * Gamma.value(at[0] + r / at[1]) / Gamma.value(at[0]);
      assertClose(
          new double[] {moment},
          1e-9,
          Arrays.stream(sample.values()).map(x -> Math.pow(x, r)).average().orElseThrow());
    }
    assertThat(fit.standardErrors()).isEmpty();
  }

  @Test
  void saysWhenNoValuesMatchTheMoments() {
    // A Lomax law's standard deviation exceeds its mean, and this sample's does not.
    Fit fit = Estimator.of(Method.MOMENTS).fit(model("lomax"), data("kevlar"));
    assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
    assertThat(fit.message()).contains("No parameter values", "shape goes to infinity");
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "MAXIMUM_LIKELIHOOD")
  void onlyLikelihoodTakesCensoredData(Method method) {
    assertThatThrownBy(() -> Estimator.of(method).fit(model("weibull"), sample("1 2 3+")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("the method " + method.code() + " cannot take censored data; use ml");
  }

  @Test
  void suggestsAMethod() {
    assertThatThrownBy(() -> Method.of("lmoment")).hasMessageContaining("did you mean 'lmoments'");
  }
}
