package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.sample;
import static org.gfamily.fit.Cases.standardErrors;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Expected values are from mpmath, closed forms, or identities between models. */
class EstimatorTest {
  private static final Estimator ML = Estimator.maximumLikelihood();

  @Test
  void fitsCensoredAndTruncatedData() {
    Fit fit = fit("weibull", LikelihoodTest.MIXED);
    assertClose(fit.values(), 1e-11, 1.283041073280761, 5.740805971278584);
    assertClose(standardErrors(fit), 1e-10, 0.466316966685573, 1.591736155764102);
    assertThat(fit.covariance().orElseThrow()[0][1]).isCloseTo(0.0578817617474324, within(1e-10));
    assertThat(fit.logLikelihood()).isCloseTo(-18.78171270648692, within(1e-11));
  }

  @Test
  void holdsFixedParameters() {
    Fit fit = ML.fixing("weibull.shape", 1).fit(model("weibull"), sample("1 2 6 3+"));
    assertThat(fit.fixed()).isEqualTo(Map.of("shape", 1.0));
    assertThat(fit.freeParameters()).containsExactly("scale");
    assertClose(fit.values(), 1e-12, 1, 4);
    assertClose(standardErrors(fit), 1e-10, 4 / Math.sqrt(3));
  }

  @Test
  void holdsAParameterAtAClosedEnd() {
    Fit fit = ML.fixing("t", 1).fit(model("transmuted(exponential)"), sample("1 2 6"));
    assertClose(fit.values(), 1e-12, 1, 1.0 / 6);
  }

  @Test
  void evaluatesAModelWithEverythingFixed() {
    Fit fit = ML.fixing("lambda", 2).fit(model("exponential"), sample("1 3"));
    assertThat(fit.logLikelihood()).isCloseTo(2 * Math.log(2) - 8, within(1e-12));
  }

  @Test
  void aPoorStartDoesNoHarm() {
    Fit fit =
        ML.startingAt(300, 1e-9)
            .startingAt(Map.of("shape", 0.01))
            .fit(model("weibull"), data("kevlar"));
    assertClose(fit.values(), 1e-10, fit("weibull", data("kevlar")).values());
  }

  @Test
  void refusesWhatDoesNotSuitTheModel() {
    Sample sample = sample("1 2 4");
    assertThatThrownBy(() -> ML.fixing("shap", 1).fit(model("weibull"), sample))
        .hasMessageContaining("did you mean 'shape'");
    assertThatThrownBy(() -> ML.fixing("shape", 0).fit(model("weibull"), sample))
        .hasMessageContaining("shape > 0");
    assertThatThrownBy(() -> ML.startingAt(1).fit(model("weibull"), sample))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> fit("weibull", sample("3 -1")))
        .hasMessageContaining("observation 2 is -1, outside the support");
    assertThatThrownBy(() -> fit("pareto", sample("3 -1"))).hasMessageContaining("scale > 0");
  }

  @Test
  void findsAMaximumAtTheEdgeOfTheSupport() {
    Sample sample = sample("2 3 5 9");
    Fit uniform = fit("uniform", sample);
    assertThat(uniform.values()).containsExactly(9);
    assertThat(uniform.status()).isEqualTo(Status.BOUNDARY);
    assertThat(uniform.standardErrors()).isEmpty();
    assertClose(fit("pareto", sample).values(), 1e-9, 4 / Math.log(270.0 / 16), 2);
    Fit box = fit("box", sample);
    assertClose(box.values(), 1e-6, 5.5, 3.5);
    assertThat(box.message()).contains("an end of the support meets an observation");
  }

  @Test
  void seesThePoleOfAThreshold() {
    Fit fit = fit("shifted-weibull", data("toy-prices"));
    assertThat(fit.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(fit.message()).contains("mu goes to 0.5", "observation 0.5");
  }

  /** With mu at the least value and k below 1, the likelihood is infinite on any sample. */
  @Test
  void seesAPoleThatNoDoubleLiftsAboveTheMaximum() {
    double[] values = new double[60];
    Arrays.setAll(values, i -> 10 + Math.sqrt(-Math.log1p(-(i + 0.5) / values.length)));
    Fit fit = fit("shifted-weibull", Sample.of(values));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.values()).containsExactly(new double[] {2, 1, 10}, within(0.2));
    assertThat(fit.bestLogLikelihood()).isInfinite();
    assertThat(fit.message()).contains("without bound as mu goes to " + values[0]);
  }

  @Test
  void reportsWhatLiesBeyondALocalMaximum() {
    Fit fit = fit("transmuted(chen)", data("relief-times"));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.bestLogLikelihood()).isCloseTo(-21.808519077683, within(1e-8));
    assertThat(fit.message()).contains("t goes to -1");
    assertThat(fit("poisson(oll(ghn))", data("toy-prices")).message()).contains("without bound");
  }

  @Test
  void namesInseparableParameters() {
    assertThat(fit("gamma-tx(chen)", data("turbocharger")).message())
        .contains("separate b and lambda");
    Fit fit = fit("weibull", sample("3*0:5 7*5+"));
    assertThat(fit.status()).isEqualTo(Status.UNIDENTIFIED);
    assertThat(fit.distribution().cdf(5)).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void fitsUsersParametersInAnyRange() {
    double[] weibull = fit("weibull", data("diesel-engine")).values();
    assertClose(
        fit("odd-weibull", data("diesel-engine")).values(),
        1e-8,
        -Math.pow(weibull[1], -weibull[0]),
        weibull[0] - 3);
  }

  @Test
  void givesTheSameFitOnOneThread() {
    Fit parallel = fit("kw(chen)", data("turbocharger"));
    Fit sequential = ML.sequential().fit(parallel.model(), parallel.sample());
    assertThat(sequential.values()).containsExactly(parallel.values());
    assertThat(sequential.message()).isEqualTo(parallel.message());
  }

  @Test
  void finishesOnAllOfALargeSample() {
    double[] values = model("lognormal").distribution(1, 0.5).sample(30_000, 7);
    double mean = Arrays.stream(values).map(Math::log).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(x -> Math.pow(Math.log(x) - mean, 2)).average().orElseThrow();
    assertClose(fit("lognormal", Sample.of(values)).values(), 1e-10, mean, Math.sqrt(variance));

    Sample censored =
        Sample.of(
            Arrays.stream(values)
                .mapToObj(x -> x < 2 ? Observation.exact(x) : Observation.rightCensored(2))
                .toList());
    double exposure = Arrays.stream(values).map(x -> Math.min(x, 2)).sum();
    assertClose(
        fit("exponential", censored).values(),
        1e-10,
        (double) (censored.size() - censored.censoredCount()) / exposure);
  }

  @Property(tries = 25, seed = "11")
  void fitsALocationAnywhereAtAnyScale(
      @ForAll @IntRange(min = -8, max = 8) int exponent,
      @ForAll @IntRange(min = -100_000, max = 100_000) int shift) {
    double unit = Math.pow(10, exponent);
    Fit fit =
        fit(
            "normal",
            Sample.of(
                Arrays.stream(new double[] {-3, -1, 1, 3}).map(z -> (z + shift) * unit).toArray()));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertThat(fit.values()[0]).isCloseTo(shift * unit, within(1e-8 * unit));
    assertClose(standardErrors(fit), 1e-8, unit * Math.sqrt(5.0 / 4), unit * Math.sqrt(5.0 / 8));
  }

  @Property(tries = 12, seed = "5")
  void neverDoesWorseThanASubModelWithoutSayingSo(
      @ForAll("generators") String generator,
      @ForAll("baselines") String baseline,
      @ForAll long seed) {
    Sample sample = Sample.of(model("gamma").distribution(1.5, 2).sample(30, seed));
    Fit larger = fit(generator + "(" + baseline + ")", sample);
    assertThat(larger.bestLogLikelihood())
        .isGreaterThan(fit(baseline, sample).logLikelihood() - 1e-6);
  }

  @Provide
  Arbitrary<String> generators() {
    return Arbitraries.of("exp", "oll", "poisson", "mo", "transmuted", "geometric");
  }

  @Provide
  Arbitrary<String> baselines() {
    return Arbitraries.of("weibull", "lognormal", "gompertz", "gumbel", "lindley");
  }
}
