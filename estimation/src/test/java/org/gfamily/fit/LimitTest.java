package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.sample;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The simpler models that fits on a boundary tend to, and parameters that are barely determined.
 */
class LimitTest {
  @ParameterizedTest
  @CsvSource({
    "oll(chen), relief-times, loglogistic",
    "lehmann2(frechet), glass-fibres, weibull",
    "exp(ghn), diesel-engine, exp(uniform)",
    "lomax, turbocharger, exponential",
    "exp(lomax), turbocharger, exp(exponential)"
  })
  void isNamedAndAsHigh(String model, String data, String limit) {
    Fit fit = fit(model, data(data));
    assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
    assertThat(fit.limit().orElseThrow().model().name()).isEqualTo(limit);
    assertThat(fit.limit().orElseThrow().logLikelihood())
        .isCloseTo(fit.logLikelihood(), within(0.1));
  }

  @Test
  void isFoundUnderHeavyCensoring() {
    Fit fit = fit("exp(weibull)", sample("30 34 41 48 60 75 95 130 190 900*240+"));
    assertThat(fit.limit().orElseThrow().model().name()).isEqualTo("frechet");
  }

  /** This one tends to a mixture of two gamma laws, which the catalogue does not have. */
  @Test
  void isNotInvented() {
    assertThat(fit("nwl", data("relief-times")).limit()).isEmpty();
    assertThat(fit("weibull", data("relief-times")).limit()).isEmpty();
    assertThat(fit("weibull", sample("20+ 35+ 50+")).limit()).isEmpty();
  }

  @Test
  void weakParametersAreNamed() {
    assertThat(fit("noll(chen)", data("kevlar")).weak()).contains("delta").doesNotContain("beta");
    assertThat(fit("exp(weibull)", data("glass-fibres")).weak()).isEmpty();
  }
}
