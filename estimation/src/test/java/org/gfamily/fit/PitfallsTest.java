package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.sample;
import static org.gfamily.fit.Cases.standardErrors;

import java.util.Arrays;
import org.gfamily.data.ObservationException;
import org.gfamily.data.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of fault that users of other tools report. Expected values are from mpmath. */
class PitfallsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-8, 1e-3, 1, 1e4, 1e8, 1e100})
  void theUnitDoesNotChangeTheFit(double unit) {
    double[] times = {1.2, 1.9, 2.6, 3.1, 3.8, 4.4, 5.9, 7.3};
    Fit fit = fit("weibull", Sample.of(Arrays.stream(times).map(time -> time * unit).toArray()));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertClose(fit.values(), 1e-10, 2.1115064634, 4.2796125681 * unit);
    assertClose(standardErrors(fit), 1e-9, 0.58534503855, 0.75713211943 * unit);
  }

  @Test
  void aNarrowRidge() {
    Fit fit = fit("gamma", sample("4.96 4.98 4.99 5 5.01 5.02 5.03 5.05"));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertThat(fit.values()[0]).isCloseTo(34550.845, within(1e-3));
    assertThat(standardErrors(fit)[0]).isCloseTo(17275.339, within(1e-3));
    assertThat(fit.logLikelihood()).isCloseTo(17.565818759, within(1e-8));
  }

  @Test
  void heavyCensoring() {
    Fit fit = fit("weibull", sample("12000 31000 58000 200*90000+"));
    assertClose(fit.values(), 1e-9, 0.85619674359, 12237378.49);
    assertClose(standardErrors(fit), 1e-7, 0.49315391, 35632184);
  }

  @Test
  void intervalsFromZero() {
    Fit fit = fit("weibull", sample("3*0:2 4*2:5 2*5:9 9+"));
    assertClose(fit.values(), 1e-10, 1.2360799494, 4.4751949629);
    assertThat(fit.logLikelihood()).isCloseTo(-12.825073023, within(1e-9));
  }

  @Test
  void noMaximumExists() {
    Fit tied = fit("weibull", sample("7 7 7"));
    assertThat(tied.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(tied.message()).contains("shape goes to infinity", "only one distinct value");
    Fit last = fit("weibull", sample("20+ 35+ 50+ 60"));
    assertThat(last.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(last.message()).contains("every unit failed at 60");
    Fit none = fit("weibull", sample("20+ 35+ 50+"));
    assertThat(none.status()).isEqualTo(Status.BOUNDARY);
    assertThat(none.message()).contains("Every observation is censored");
    assertThat(none.covariance()).isEmpty();
  }

  @Test
  void roundingMakesNoMaximum() {
    Sample bathtub = sample("0.2 0.7 1 2 4 9 15 22 34 45 53 61 68 73 77 79 80 81 81 82");
    // The limit is the power-function law (x / 82)^c, whose fit has a closed form.
    double logs = Arrays.stream(bathtub.values()).map(x -> Math.log(x / 82)).sum();
    double c = -20 / logs;
    Fit fit = fit("exp(weibull)", bathtub);
    assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
    assertThat(fit.logLikelihood()).isCloseTo(20 * Math.log(c / 82) + (c - 1) * logs, within(1e-4));
    assertThat(fit.message()).contains("a goes to 0 and shape goes to infinity");
  }

  @Test
  void noiseOnARidgeMakesNoMaximum() {
    // Both models rise toward a log-logistic law, which they reach only as beta goes to 0.
    Sample sample = Cases.data("toy-prices");
    double limit = fit("loglogistic", sample).logLikelihood();
    for (String model : new String[] {"logistic-tx(chen)", "oll(chen)"}) {
      Fit fit = fit(model, sample);
      assertThat(fit.status().isRegular() && fit.logLikelihood() > limit - 1e-3).isFalse();
      assertThat(fit.bestLogLikelihood()).isGreaterThan(limit - 1e-3);
    }
  }

  @Test
  void anExactZero() {
    assertThatThrownBy(() -> fit("weibull", sample("2 0 3 5 8 13 21")))
        .isInstanceOf(ObservationException.class)
        .hasMessageContainingAll("observation 2 is exactly 0", "interval (0, d]");
    assertClose(
        fit("weibull", sample("0:0.5 2 3 5 8 13 21")).values(), 1e-10, 0.94495463194, 7.2933689832);
    assertClose(fit("exponential", sample("0 2 3 5")).values(), 1e-12, 0.4);
  }

  @Test
  void aSpikeOnAnExactZeroIsNoMaximum() {
    assertThat(fit("exponential", sample("0 0")).status()).isEqualTo(Status.UNBOUNDED);
    // A Lomax density is shape / scale at 0, and the other values lose only like log(shape).
    Fit lomax = fit("lomax", sample("0 0.2 0.5 1 2 4 11 60"));
    assertThat(lomax.status()).isEqualTo(Status.LOCAL);
    assertThat(lomax.values()[1]).isGreaterThan(0.01);
    assertThat(lomax.message()).contains("without bound", "observation 0,");
  }

  @Test
  void tiesInSpacings() {
    Estimator spacings = Estimator.of(Method.MAXIMUM_PRODUCT_OF_SPACINGS);
    for (String values : new String[] {"1 2 2 2 3 5 5 8", "1 2 2.0000000000000004 2 3 5 5 8"}) {
      assertClose(
          spacings.fit(Cases.model("weibull"), sample(values)).values(),
          1e-10,
          1.3286252534,
          4.1267144745);
    }
  }
}
