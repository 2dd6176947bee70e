package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.empirical.SurvivalCurve;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.api.Test;

class WeightedSampleTest {
  private static final Model EXPONENTIAL = Catalogue.standard().model("exponential");
  private static final Sample SAMPLE =
      Sample.of(
          List.of(
              Observation.exact(2).withWeight(1.5),
              Observation.exact(3).withWeight(0.7),
              Observation.exact(7).withCount(3).withWeight(1.1)));

  /** The rate is the weight of the failures, d, over the weighted time; its error is rate/√d. */
  @Test
  void weightsActAsFrequencies() {
    Fit fit = Estimator.maximumLikelihood().fit(EXPONENTIAL, SAMPLE);
    double rate = 5.5 / (3 + 2.1 + 23.1);
    double logLikelihood = 5.5 * (Math.log(rate) - 1);
    assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-10));
    assertThat(fit.standardErrors().orElseThrow().get("lambda"))
        .isCloseTo(rate / Math.sqrt(5.5), within(1e-8));
    assertThat(InformationCriteria.of(fit).bic())
        .isCloseTo(Math.log(5.5) - 2 * logLikelihood, within(1e-9));
  }

  @Test
  void aLargeSampleKeepsItsWeightsWhenThinned() {
    Random random = new Random(1);
    List<Observation> rows = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      rows.add(Observation.exact(1 + random.nextInt(900)).withWeight(0.01 + random.nextDouble()));
    }
    double rate =
        rows.stream().mapToDouble(Observation::weight).sum()
            / rows.stream().mapToDouble(row -> row.weight() * row.left()).sum();
    assertThat(Estimator.maximumLikelihood().fit(EXPONENTIAL, Sample.of(rows)).values()[0])
        .isCloseTo(rate, withinPercentage(1e-6));
  }

  @Test
  void theSurvivalCurveDropsByTheWeightsAndEndsAtZero() {
    SurvivalCurve curve = SurvivalCurve.of(SAMPLE);
    assertThat(curve.survival(2)).isCloseTo(4 / 5.5, within(1e-14));
    assertThat(curve.survival(3)).isCloseTo(3.3 / 5.5, within(1e-14));
    assertThat(curve.survival(7)).isZero();
    Sample classes =
        Sample.of(
            List.of(
                Observation.interval(0, 1).withWeight(0.5),
                Observation.interval(1, 2).withWeight(1.5)));
    assertThat(SurvivalCurve.of(classes).survival(1)).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void whatNeedsWholeUnitsRefuses() {
    Fit fit = Estimator.maximumLikelihood().fit(EXPONENTIAL, SAMPLE);
    assertThat(GoodnessOfFit.of(fit)).isEmpty();
    assertThatThrownBy(SAMPLE::values).hasMessageContaining("weighted");
    assertThatThrownBy(() -> Bootstrap.of(10, 1).resample(fit)).hasMessageContaining("weighted");
    assertThatThrownBy(() -> Bootstrap.of(10, 1).simulate(fit)).hasMessageContaining("weighted");
    for (Method method : EnumSet.complementOf(EnumSet.of(Method.MAXIMUM_LIKELIHOOD))) {
      assertThatThrownBy(() -> Estimator.of(method).fit(EXPONENTIAL, SAMPLE))
          .hasMessageContaining("weighted");
    }
  }
}
