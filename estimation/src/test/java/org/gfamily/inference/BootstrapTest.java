package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfamily.inference.Examples.EIGHT;
import static org.gfamily.inference.Examples.EXPONENTIAL;
import static org.gfamily.inference.Examples.HEAVILY_CENSORED;
import static org.gfamily.inference.Examples.WEIBULL;
import static org.gfamily.inference.Examples.fit;
import static org.gfamily.inference.Examples.model;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BootstrapTest {
  @ParameterizedTest
  @EnumSource
  void dependsOnTheSeedAndNotOnTheThreads(Method method) {
    Fit fit = Estimator.of(method).fit(model("weibull"), EIGHT);
    double[] alone = Bootstrap.of(20, 7).withThreads(1).resample(fit).values("shape");
    assertThat(Bootstrap.of(20, 7).withThreads(3).resample(fit).values("shape"))
        .hasSize(20)
        .isEqualTo(alone);
    assertThat(Bootstrap.of(20, 8).resample(fit).values("shape")).isNotEqualTo(alone);
  }

  /** The mean of a resample has the sample's variance, with divisor n, over n. */
  @Test
  void resamplingGivesTheKnownErrorOfAMean() {
    Fit fit = fit("normal", EIGHT);
    assertThat(Bootstrap.of(4000, 1).resample(fit).standardError("mu"))
        .isCloseTo(Math.sqrt(29.315 / 64), withinPercentage(4));
  }

  /** The mean of n exponential values has a gamma distribution. */
  @Test
  void simulationGivesTheKnownPercentilesOfARate() {
    Replicates replicates = Bootstrap.of(9999, 1).simulate(EXPONENTIAL);
    GammaDistribution mean = new GammaDistribution(8, 30.2 / 64);
    ConfidenceInterval rate = replicates.parameter("lambda", 0.9);
    assertThat(rate.lower())
        .isCloseTo(1 / mean.inverseCumulativeProbability(0.95), withinPercentage(3));
    assertThat(rate.upper())
        .isCloseTo(1 / mean.inverseCumulativeProbability(0.05), withinPercentage(3));
    assertThat(replicates.interval(model -> model.survival(2), 0.9).lower())
        .isCloseTo(Math.exp(-2 * rate.upper()), within(1e-12));
  }

  /** A resample has no failure, and so no maximum, with probability (300/303)^303 = 0.049. */
  @Test
  void countsRefitsWithoutAMaximum() {
    AtomicInteger steps = new AtomicInteger();
    Replicates replicates =
        Bootstrap.of(1000, 1)
            .withProgress(steps::incrementAndGet)
            .resample(fit("exponential", HEAVILY_CENSORED));
    assertThat(replicates.atBoundary() + replicates.failed()).isBetween(28, 70);
    assertThat(steps).hasValue(1000);
  }

  /** Lilliefors' test of exponentiality; 1,000,000 samples in numpy give the expected values. */
  @Test
  void pValuesAllowForEstimation() {
    Bootstrap.PValues p = Bootstrap.of(4000, 1).goodnessOfFit(EXPONENTIAL);
    assertThat(p.ks()).isCloseTo(0.275, within(0.02));
    assertThat(p.aSquared()).isCloseTo(0.149, within(0.02));
    assertThat(p.failed()).isZero();
  }

  @Test
  void givesNoIntervalFromTooFewReplications() {
    assertThat(Bootstrap.of(20, 1).resample(WEIBULL).parameter("shape", 0.95).lower()).isNaN();
  }

  @Test
  void cannotSimulateCensoring() {
    Fit censored = fit("exponential", HEAVILY_CENSORED);
    assertThatThrownBy(() -> Bootstrap.of(20, 1).simulate(censored))
        .hasMessageContaining("censored");
  }
}
