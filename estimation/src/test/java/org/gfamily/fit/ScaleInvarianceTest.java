package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.standardErrors;
import static org.gfamily.fit.Cases.times;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.data.Sample;
import org.gfamily.inference.Bootstrap;
import org.gfamily.inference.Profile;
import org.gfamily.inference.Wald;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unit of the data changes nothing in a family that is closed under scaling. */
class ScaleInvarianceTest {
  @Property(tries = 20, seed = "15", shrinking = ShrinkingMode.OFF)
  void overTheCatalogue(
      @ForAll("generators") String generator,
      @ForAll("baselines") String baseline,
      @ForAll @IntRange(min = -8, max = 8) int exponent,
      @ForAll long seed) {
    Sample sample = Sample.of(model("gamma").distribution(2.5, 1).sample(25, seed));
    double unit = 1.7 * Math.pow(10, exponent);
    Fit plain = fit(generator + "(" + baseline + ")", sample);
    Fit scaled = fit(plain.model().name(), times(sample, unit));
    assertThat(scaled.status()).isEqualTo(plain.status());
    assertThat(scaled.weak()).isEqualTo(plain.weak());
    if (plain.status().isRegular()) {
      assertThat(scaled.logLikelihood() + 25 * Math.log(unit))
          .isCloseTo(plain.logLikelihood(), within(1e-7));
      for (String name :
          plain
              .freeParameters()
              .subList(0, plain.values().length - model(baseline).parameters().size())) {
        double error = plain.standardErrors().orElseThrow().get(name);
        assertThat(scaled.estimates().get(name))
            .isCloseTo(plain.estimates().get(name), within(1e-5 * error));
        assertThat(scaled.standardErrors().orElseThrow().get(name))
            .isCloseTo(error, within(1e-3 * error));
      }
    }
  }

  @Provide
  Arbitrary<String> generators() {
    return Arbitraries.of(
        Catalogue.standard().generators().stream().map(Definition::name).toList());
  }

  @Provide
  Arbitrary<String> baselines() {
    return Arbitraries.of(
        "exponential",
        "weibull",
        "ghn",
        "frechet",
        "uniform",
        "loglogistic",
        "lognormal",
        "gamma",
        "normal",
        "logistic",
        "gumbel",
        "gompertz",
        "lomax",
        "rayleigh",
        "half-normal",
        "birnbaum-saunders",
        "linear-failure-rate",
        "pareto");
  }

  @Test
  void aBaseBelowOneIsTheWeibullAgain() {
    Sample sample = times(data("kevlar"), 1e6);
    Fit fit = fit("discrete-weibull", sample);
    assertThat(standardErrors(fit)[1])
        .isCloseTo(standardErrors(fit("weibull", sample))[0], within(1e-8));
    assertThat(fit.weak()).isEmpty();
  }

  /** The base is exp(1e22) in the first unit, and 1 + 1e-28 in the last. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1, 5000, 1e8})
  void aBaseThatNoDoubleHolds(double unit) {
    Fit fit = fit("power-hazard", times(data("turbocharger"), unit));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertThat(fit.values()[0]).isGreaterThan(1);
    assertThat(fit.values()[1]).isCloseTo(3.096663, within(1e-6));
    assertThat(standardErrors(fit)[1]).isCloseTo(0.43494, within(1e-5));
    assertThat(fit.weak()).isEmpty();
    assertThat(fit.beyondDoubles()).isEqualTo(unit == 1 ? List.of() : List.of("lambda"));

    Fit plain = fit("power-hazard", data("turbocharger"));
    assertThat(Wald.of(fit).orElseThrow().quantile(0.1, 0.95).lower() / unit)
        .isCloseTo(Wald.of(plain).orElseThrow().quantile(0.1, 0.95).lower(), within(1e-6));
    assertThat(Profile.of(fit, "a").interval(0.95).upper())
        .isCloseTo(Profile.of(plain, "a").interval(0.95).upper(), within(1e-5));
    assertThat(Bootstrap.of(20, 1).resample(fit).standardError("a"))
        .isCloseTo(Bootstrap.of(20, 1).resample(plain).standardError("a"), within(1e-4));
  }
}
