package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.sample;
import static org.gfamily.fit.Cases.standardErrors;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.data.Sample;
import org.gfamily.inference.Bootstrap;
import org.gfamily.inference.Profile;
import org.gfamily.inference.Replicates;
import org.junit.jupiter.api.Test;

/** Likelihoods with kinks, jumps and edges. Expected values are closed forms, or from mpmath. */
class PiecesTest {
  @Test
  void aKinkAtEachObservation() {
    Fit fit = fit("double-exponential", sample("1 2 4 7 12"));
    assertThat(fit.status()).isEqualTo(Status.INTERIOR);
    assertClose(fit.values(), 1e-12, 4, 3.2);
    assertThat(fit.logLikelihood()).isCloseTo(-14.28148995, within(1e-8));
    assertThat(fit.standardErrors().orElseThrow()).containsOnlyKeys("s");
    assertClose(standardErrors(fit), 1e-5, 3.2 / Math.sqrt(5));
    assertThat(fit.message()).contains("no standard error for m");
  }

  @Property(tries = 8, seed = "3")
  void theLaplaceFitIsTheMedianAndTheMeanDeviation(
      @ForAll @IntRange(min = 3, max = 900) int size, @ForAll long seed) {
    double[] values = model("logistic").distribution(50, 3).sample(size, seed);
    Arrays.sort(values);
    double deviation =
        Arrays.stream(values).map(x -> Math.abs(x - values[size / 2])).average().orElseThrow();
    Fit fit = fit("double-exponential", Sample.of(values));
    assertThat(fit.values()[0]).isBetween(values[(size - 1) / 2] - 1e-9, values[size / 2] + 1e-9);
    assertThat(fit.values()[1]).isCloseTo(deviation, within(1e-9));
  }

  @Test
  void aFixedJumpIsRegular() {
    Fit fit = fit("two-rates", sample("0.2 0.5 0.9 1.3 2 4"));
    assertClose(fit.values(), 1e-12, 3 / 4.6, 3 / 4.3);
    assertClose(standardErrors(fit), 1e-10, Math.sqrt(3) / 4.6, Math.sqrt(3) / 4.3);
  }

  /** Each rate is its failures over its time at risk; a break at the last value makes a spike. */
  @Test
  void aMovingJumpIsTriedOnBothSidesOfEveryValue() {
    double[] values = data("kevlar").values();
    Arrays.sort(values);
    int n = values.length;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n - 1; i++) {
      double c = values[i];
      double before = Arrays.stream(values).map(x -> Math.min(x, c)).sum();
      double after = Arrays.stream(values).sum() - before;
      for (int k = Math.max(1, i); k <= i + 1; k++) {
        best = Math.max(best, k * Math.log(k / before) + (n - k) * Math.log((n - k) / after) - n);
      }
    }
    Fit fit = fit("change-point", Sample.of(values));
    assertThat(fit.logLikelihood()).isCloseTo(best, within(1e-9));
    assertThat(Likelihood.of(fit.model(), fit.sample()).logLikelihood(fit.values()))
        .isCloseTo(best, within(1e-9));
    assertClose(standardErrors(fit), 1e-6, fit.values()[0] / 3, fit.values()[1] / Math.sqrt(n - 9));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.witness()).isPresent();
  }

  @Test
  void twoMovingEnds() {
    Fit fit = fit("cut-normal", sample("6.3 7.4 8.7 9.0 9.3 9.4 9.8 9.9 10.2 10.9 11.8 13.6"));
    assertThat(fit.logLikelihood()).isCloseTo(-23.2912704, within(1e-7));
    assertClose(
        new double[] {fit.distribution().lowerBound(), fit.distribution().upperBound()},
        1e-12,
        6.3,
        13.6);
    assertThat(fit.standardErrors()).isEmpty();
    assertThat(fit.message()).contains("at an edge").doesNotContain("goes to");
  }

  @Test
  void theBootstrapAndProfilesReachCorners() {
    Fit fit = fit("double-exponential", sample("1 2 4 7 12 13 15 19 30"));
    Replicates replicates = Bootstrap.of(40, 1).resample(fit);
    assertThat(replicates.atBoundary() + replicates.failed()).isZero();
    assertThat(Arrays.stream(replicates.values("m")))
        .allMatch(m -> Math.abs(m - Math.rint(m)) < 1e-9);
    // The profile of m is -n log(sum |x - m|), up to a constant.
    double upper = Profile.of(fit, "m").interval(0.95).upper();
    DoubleUnaryOperator deviations =
        m -> Arrays.stream(fit.sample().values()).map(x -> Math.abs(x - m)).sum();
    assertThat(18 * Math.log(deviations.applyAsDouble(upper) / deviations.applyAsDouble(12)))
        .isCloseTo(3.841459, within(1e-5));
  }
}
