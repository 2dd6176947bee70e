package org.gfamily.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfamily.fit.Method.LEAST_SQUARES;
import static org.gfamily.fit.Method.MAXIMUM_LIKELIHOOD;
import static org.gfamily.fit.Method.MAXIMUM_PRODUCT_OF_SPACINGS;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.gfamily.error.InvalidInputException;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static Study.Builder study(String model, double... truth) {
    return Study.builder(Catalogue.standard().model(model), truth);
  }

  private static Summary first(Study.Builder study) {
    return study.build().run().summaries().get(0);
  }

  private static void assertAgrees(Statistic simulated, double exact) {
    assertThat(simulated.value()).isCloseTo(exact, within(4 * simulated.standardError()));
  }

  /** The estimate of an exponential's rate is n / T, and rate × T has the gamma(n) distribution. */
  @ParameterizedTest
  @ValueSource(doubles = {3, 1e-100})
  void matchesTheExactTheoryOfTheExponential(double rate) {
    int n = 20;
    int replications = 6000;
    Summary summary =
        first(study("exponential", rate).sizes(n).replications(replications).level(0.9));

    double meanSquare = rate * rate * (n + 2) / ((n - 1.0) * (n - 2));
    double reach = Math.exp(1.6448536269514722 / Math.sqrt(n));
    assertAgrees(summary.mean(), rate * n / (n - 1));
    assertAgrees(summary.bias(), rate / (n - 1));
    assertAgrees(summary.meanSquaredError(), meanSquare);
    assertAgrees(summary.rootMeanSquaredError(), Math.sqrt(meanSquare));
    assertAgrees(summary.meanRelativeEstimate(), n / (n - 1.0));
    assertAgrees(
        summary.coverage(),
        RegularizedGamma.P.value(n, n * reach) - RegularizedGamma.P.value(n, n / reach));
    double deviation = rate * n / (n - 1) / Math.sqrt(n - 2);
    assertThat(summary.bias().standardError())
        .isCloseTo(deviation / Math.sqrt(replications), withinPercentage(6));
    assertThat(summary.used()).isEqualTo(replications);
  }

  /** The figures come from an independent run of 200,000 replications. */
  @Test
  void matchesAnIndependentStudyOfTheExponentiatedShanker() {
    StudyResult result = study("exp(shanker)", 2, 2).sizes(50).replications(10_000).build().run();
    Summary power = result.summary(50, MAXIMUM_LIKELIHOOD, "a");
    Summary rate = result.summary(50, MAXIMUM_LIKELIHOOD, "shanker.theta");

    assertAgrees(power.bias(), 0.157);
    assertAgrees(power.meanSquaredError(), 0.303);
    assertAgrees(rate.bias(), 0.062);
    assertAgrees(rate.meanSquaredError(), 0.077);
  }

  @Test
  void reachesTheInverseInformationInLargeSamples() {
    int n = 2000;
    StudyResult result = study("weibull", 2, 3).sizes(n).replications(600).build().run();
    double zeta = Math.PI * Math.PI / 6;
    double scaleFactor = 1 + Math.pow(1 - 0.5772156649015329, 2) / zeta;

    assertAgrees(result.summaries().get(0).meanSquaredError(), 4 / zeta / n);
    assertAgrees(result.summaries().get(1).meanSquaredError(), scaleFactor * 9 / 4 / n);
    assertAgrees(result.summaries().get(1).coverage(), 0.95);
  }

  /** An exponential sample's information is its number of failures over the squared rate. */
  @ParameterizedTest
  @CsvSource({"0.6", "type1:0.6", "type2:0.6", "time:0.2554128118829953"})
  void censoringCostsItsShareOfTheInformation(String scheme) {
    Summary summary =
        first(
            study("exponential", 2)
                .sizes(1000)
                .replications(500)
                .censoring(Censoring.parse(scheme)));
    assertAgrees(summary.meanSquaredError(), 4 / 400.0);
    assertAgrees(summary.mean(), 2 * 400 / 399.0);
  }

  @Test
  void holdsFixedParametersAtTheirValues() {
    StudyResult result =
        study("normal", 0, 2).fixing("sigma", 1).sizes(16).replications(2000).build().run();
    assertThat(result.summaries()).extracting(Summary::parameter).containsExactly("mu");
    Summary mu = result.summaries().get(0);

    assertAgrees(mu.meanSquaredError(), 4 / 16.0);
    // The intervals are half as wide as they should be: 2 Phi(1.96 / 2) - 1.
    assertAgrees(mu.coverage(), 0.6729);
    assertThat(mu.meanRelativeEstimate().value()).isNaN();
  }

  @Test
  void countsFitsOnABoundaryAndKeepsThemOnRequest() {
    Study.Builder uniform = study("uniform", 5).sizes(9).replications(300);
    Summary counted = first(uniform);
    Summary kept = first(uniform.keepBoundaryFits(true));

    assertThat(counted.failed()).isEqualTo(300);
    assertThat(counted.boundary()).isEqualTo(300);
    assertThat(counted.mean().value()).isNaN();
    assertThat(kept.failed()).isEqualTo(300);
    assertAgrees(kept.bias(), -5 / 10.0);
  }

  @Test
  void theFullSearchFindsTheSameOnlyMaximum() {
    Study.Builder study = study("weibull", 2, 1).sizes(30).replications(5);
    Summary climbed = first(study);
    Summary searched = first(study.fullSearch(true));
    assertThat(searched.mean().value()).isCloseTo(climbed.mean().value(), within(1e-6));
    assertThat(searched.coverage().value()).isCloseTo(climbed.coverage().value(), within(1e-12));
  }

  @Test
  void otherSizesAndMethodsDoNotChangeACell() {
    Summary alone = first(study("weibull", 2, 1).sizes(20).replications(50).methods(LEAST_SQUARES));
    StudyResult among =
        study("weibull", 2, 1)
            .sizes(10, 20)
            .replications(50)
            .methods(MAXIMUM_PRODUCT_OF_SPACINGS, LEAST_SQUARES)
            .build()
            .run();
    assertThat(among.summary(20, LEAST_SQUARES, "shape").bias()).isEqualTo(alone.bias());
  }

  @Test
  void anotherSeedGivesOtherSamples() {
    Study.Builder study = study("exponential", 1).sizes(20).replications(10);
    assertThat(first(study.seed(1)).bias()).isNotEqualTo(first(study.seed(2)).bias());
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        refusal(study -> study.sizes(), "needs a sample size"),
        refusal(study -> study.sizes(10, 10), "size 10 is given twice"),
        refusal(study -> study.sizes(0), "between 1 and 1000000"),
        refusal(study -> study.replications(0), "at least 1 replication"),
        refusal(study -> study.level(95), "level must lie in (0, 1)"),
        refusal(study -> study.fixing("lambda", 1), "no parameter left"),
        refusal(study -> study.censoring(Censoring.random(1)), "fraction must lie in [0, 1)"),
        refusal(study -> study.censoring(Censoring.atTime(0)), "leaves no failures"),
        refusal(study -> study.censoring(Censoring.parse("left:0.1")), "is no censoring"),
        refusal(
            study -> study.censoring(Censoring.typeTwo(0.1)).methods(LEAST_SQUARES), "ls cannot"));
  }

  private static Arguments refusal(UnaryOperator<Study.Builder> change, String message) {
    return Arguments.of(change, message);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesBadSettings(UnaryOperator<Study.Builder> change, String message) {
    assertThatThrownBy(() -> change.apply(study("exponential", 1).sizes(10)).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
