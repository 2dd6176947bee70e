package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.inference.Examples.EIGHT;
import static org.gfamily.inference.Examples.EXPONENTIAL;
import static org.gfamily.inference.Examples.WEIBULL;
import static org.gfamily.inference.Examples.fit;
import static org.gfamily.inference.Examples.model;

import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.inference.Comparison.Entry;
import org.gfamily.inference.Comparison.Measure;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void criteriaFollowTheirDefinitions() {
    double deviance = 2 * 16.030731231;
    InformationCriteria criteria = InformationCriteria.of(WEIBULL);
    assertThat(new double[] {criteria.aic(), criteria.aicc(), criteria.bic(), criteria.hqic()})
        .containsExactly(
            new double[] {
              deviance + 4,
              deviance + 4 + 12.0 / 5,
              deviance + 2 * Math.log(8),
              deviance + 4 * Math.log(Math.log(8))
            },
            within(1e-8));
    assertThat(InformationCriteria.of(fit("weibull", Sample.of(1, 2, 4))).aicc()).isNaN();
  }

  @Test
  void ranksWithoutReordering() {
    Fit rayleigh = Estimator.maximumLikelihood().fixing("shape", 2).fit(model("weibull"), EIGHT);
    List<Fit> fits = List.of(EXPONENTIAL, WEIBULL, rayleigh);
    assertThat(Comparison.of(fits).entries()).extracting(Entry::rank).containsExactly(3, 2, 1);
    assertThat(Comparison.of(fits, Measure.LOGLIK).ranked())
        .extracting(Entry::fit)
        .containsExactly(WEIBULL, rayleigh, EXPONENTIAL);
    assertThat(Comparison.of(fits).likelihoodRatioTests())
        .extracting(LikelihoodRatioTest::constraints)
        .containsExactly(List.of("shape = 1"), List.of("shape = 2"));
  }

  @Test
  void ranksAnUnboundedFitLast() {
    Sample equal = Sample.of(7, 7, 7);
    Comparison comparison =
        Comparison.of(List.of(fit("weibull", equal), fit("exponential", equal)));
    assertThat(comparison.entries()).extracting(Entry::rank).containsExactly(2, 1);
    assertThat(comparison.likelihoodRatioTests())
        .singleElement()
        .satisfies(
            test -> {
              assertThat(test.pValue()).isNaN();
              assertThat(test.caveats()).singleElement().asString().contains("no maximum");
            });
  }

  /** The shape is 1 but for a narrow peak around k = 7.3, which no search finds by itself. */
  @Test
  void searchesAgainFromASubModelThatDidBetter() {
    Model needle =
        Catalogue.standard()
            .withDefinitions(
                """
                [baseline.needle]
                parameters = ['k > 0', 's > 0']
                cumhazard = '(x/s)^(1 + 2*exp(-(1000*(k - 7.3))^2))'
                """,
                "test")
            .model("needle");
    Fit held = Estimator.maximumLikelihood().fixing("k", 7.3005).fit(needle, EIGHT);
    Fit free = Estimator.maximumLikelihood().fit(needle, EIGHT);
    assertThat(free.logLikelihood()).isLessThan(held.logLikelihood());
    assertThat(Comparison.of(List.of(free, held)).entries().get(0).fit().logLikelihood())
        .isCloseTo(-16.030731231, within(1e-7));
  }

  @Test
  void likelihoodRatioMatchesR() {
    LikelihoodRatioTest test = LikelihoodRatioTest.between(EXPONENTIAL, WEIBULL).orElseThrow();
    assertThat(test.statistic()).isCloseTo(5.1929436612, within(1e-8));
    assertThat(test.degreesOfFreedom()).isOne();
    assertThat(test.pValue()).isCloseTo(0.022678771344, within(1e-10));
    assertThat(test.caveats()).isEmpty();
  }

  @Test
  void halvesThePValueAtTheEndOfARange() {
    Model rising =
        Catalogue.standard()
            .withDefinitions(
                "[baseline.rising]\nparameters = ['k >= 1', 's > 0']\ncumhazard = '(x/s)^k'",
                "test")
            .model("rising");
    LikelihoodRatioTest test =
        LikelihoodRatioTest.between(EXPONENTIAL, Estimator.maximumLikelihood().fit(rising, EIGHT))
            .orElseThrow();
    assertThat(test.pValue()).isCloseTo(0.022678771344 / 2, within(1e-10));
    assertThat(test.caveats()).singleElement().asString().contains("half");
  }

  @Test
  void testsOnlyNestedLikelihoodsOfOneSample() {
    assertThat(LikelihoodRatioTest.between(WEIBULL, EXPONENTIAL)).isEmpty();
    assertThat(LikelihoodRatioTest.between(EXPONENTIAL, fit("lognormal", EIGHT))).isEmpty();
    assertThat(
            LikelihoodRatioTest.between(
                EXPONENTIAL, Estimator.of(Method.LEAST_SQUARES).fit(model("weibull"), EIGHT)))
        .isEmpty();
    assertThatThrownBy(() -> Comparison.of(List.of(WEIBULL, fit("exponential", Sample.of(1, 2)))))
        .hasMessageContaining("one sample");
  }
}
