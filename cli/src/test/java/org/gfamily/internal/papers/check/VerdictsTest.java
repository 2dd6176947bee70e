package org.gfamily.internal.papers.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.data.Sample;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.internal.papers.printed.Parametrization;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.PrintedNumber;
import org.gfamily.internal.papers.printed.PrintedStudy;
import org.gfamily.internal.papers.printed.Transcript;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.api.Test;

class VerdictsTest {
  private static final Model EXPONENTIAL = Catalogue.standard().model("exponential");

  @Property(seed = "1", tries = 300)
  void aNumberAgreesWithItsRoundingAndItsTruncationButNotWithTwoUnitsMore(
      @ForAll @DoubleRange(min = -500, max = 500) double hundredths,
      @ForAll @IntRange(max = 5) int decimals) {
    double value = hundredths + Math.PI / 1000;
    for (RoundingMode mode : List.of(RoundingMode.HALF_UP, RoundingMode.DOWN)) {
      PrintedNumber printed =
          new PrintedNumber(BigDecimal.valueOf(value).setScale(decimals, mode).toString());
      assertThat(CheckedNumber.exact("x", printed, value).verdict()).isEqualTo(Agreement.AGREES);
      assertThat(CheckedNumber.exact("x", printed, printed.value() + 2 * printed.unit()).verdict())
          .isEqualTo(Agreement.DIFFERS);
    }
  }

  @Test
  void boundsSlackAndMissingNumbers() {
    PrintedNumber bound = new PrintedNumber("<0.001");
    assertThat(CheckedNumber.exact("p", bound, 1e-9).verdict()).isEqualTo(Agreement.AGREES);
    assertThat(CheckedNumber.exact("p", bound, 0.0015).verdict()).isEqualTo(Agreement.DIFFERS);
    PrintedNumber one = new PrintedNumber("1.000");
    assertThat(CheckedNumber.derived("ks", one, 1.01).verdict()).isEqualTo(Agreement.CLOSE);
    assertThat(CheckedNumber.derived("ks", one, 1.03).verdict()).isEqualTo(Agreement.DIFFERS);
    assertThat(CheckedNumber.estimate("a", one, 1.01, 3).verdict()).isEqualTo(Agreement.CLOSE);
    assertThat(CheckedNumber.estimate("a", one, 1.01, 0.05).verdict()).isEqualTo(Agreement.DIFFERS);
    assertThat(CheckedNumber.estimate("a", one, 1e6, 1e8).verdict()).isEqualTo(Agreement.DIFFERS);
    assertThat(CheckedNumber.derived("se", one, Double.NaN).verdict())
        .isEqualTo(Agreement.UNDECIDED);
  }

  /** For 100 values of mean 2, −2 log L is 400λ − 200 log λ: 338.63 at 0.5, and 343.26 at 0.4. */
  @Test
  void aRowIsJudgedByItsOwnEstimatesAndByTheMaximum() {
    double[] values = new double[100];
    Arrays.setAll(values, i -> 1 + 2 * (i % 2));
    Fit fit = Estimator.maximumLikelihood().fit(EXPONENTIAL, Sample.of(values));
    assertThat(verdict(fit, "0.500", "338.63")).isEqualTo(FitVerdict.REPRODUCED);
    assertThat(verdict(fit, "0.400", "343.26")).isEqualTo(FitVerdict.NOT_THE_MAXIMUM);
    assertThat(verdict(fit, "0.400", "338.63")).isEqualTo(FitVerdict.INCONSISTENT);
    assertThat(verdict(fit, "0.500", "343.26")).isEqualTo(FitVerdict.INCONSISTENT);
    assertThat(verdict(fit, "0.500", "330.00")).isEqualTo(FitVerdict.INCONSISTENT);
    // An estimate printed as 0.4 may have been 0.44, which gives 340.20.
    assertThat(verdict(fit, "0.4", "340.20")).isEqualTo(FitVerdict.NOT_THE_MAXIMUM);
  }

  @Test
  void theStatusDecidesAmongConsistentRows() {
    assertThat(FitVerdict.of(true, Status.LOCAL, 0)).isEqualTo(FitVerdict.NO_FINITE_MAXIMUM);
    assertThat(FitVerdict.of(true, Status.LOCAL, 2)).isEqualTo(FitVerdict.NOT_THE_MAXIMUM);
    assertThat(FitVerdict.of(true, Status.BOUNDARY, 9)).isEqualTo(FitVerdict.NO_FINITE_MAXIMUM);
    assertThat(FitVerdict.of(true, Status.UNIDENTIFIED, 2)).isEqualTo(FitVerdict.NOT_THE_MAXIMUM);
    assertThat(FitVerdict.of(true, Status.INTERIOR, -2)).isEqualTo(FitVerdict.UNDECIDED);
  }

  /** A fit in the paper's own parameters has the converted estimates and standard errors. */
  @Test
  void conversionsAgreeWithAFitInThePapersParameters() {
    Catalogue catalogue =
        Catalogue.standard()
            .withDefinitions(
                """
                [baseline.rate]
                parameters = ["k > 0", "r > 0"]
                cumhazard = "r*x^k"
                [baseline.reciprocal]
                parameters = ["k > 0", "r > 0"]
                cumhazard = "(r*x)^k"
                """);
    Sample sample = Transcript.sample("glass-fibres");
    Fit weibull = Estimator.maximumLikelihood().fit(catalogue.model("weibull"), sample);
    Map.of("rate", Parametrization.WEIBULL_RATE, "reciprocal", Parametrization.RECIPROCAL_OF_LAST)
        .forEach(
            (name, paper) -> {
              Fit direct = Estimator.maximumLikelihood().fit(catalogue.model(name), sample);
              assertThat(paper.toPaper(weibull.values()))
                  .containsExactly(direct.values(), within(1e-6));
              double[][] covariance = weibull.covariance().orElseThrow();
              assertThat(paper.standardErrors(weibull.values(), covariance)[1])
                  .isCloseTo(direct.standardErrors().orElseThrow().get("r"), within(1e-6));
            });
  }

  /** The estimator of a rate of 1 has the bias 1/(n − 1) and the MSE (n + 2)/((n − 1)(n − 2)). */
  @Test
  void aSimulatedFigureAgreesWithinMonteCarloError() {
    PrintedStudy printed =
        new PrintedStudy(
            "Table 1",
            List.of(1.0),
            4000,
            List.of(
                cell(21, "bias", "0.050", "mse", "0.0605"),
                cell(51, "bias", "0.050", "mse", "0.0216"),
                cell(101, "mean", "1.010", "rmse", "0.000")));
    SimulationCheck check = SimulationCheck.of(printed, printed.design(EXPONENTIAL).build().run());
    assertThat(check.rows())
        .extracting(CheckedRow::verdict)
        .containsExactly(Agreement.AGREES, Agreement.DIFFERS, Agreement.DIFFERS);
    assertThat(check.rows().get(2).remarks()).isNotEmpty();
    assertThat(check.trends())
        .extracting(SimulationCheck.Trend::verdict)
        .containsExactly(Agreement.AGREES);
  }

  private static PrintedStudy.Cell cell(int n, String key, String value, String other, String its) {
    return new PrintedStudy.Cell(
        n, "lambda", Map.of(key, new PrintedNumber(value), other, new PrintedNumber(its)));
  }

  private static FitVerdict verdict(Fit fit, String rate, String minusTwoLogLikelihood) {
    PrintedFit row =
        new PrintedFit(
            "Table 1",
            "data",
            "Exp",
            "exponential",
            Parametrization.CATALOGUE,
            Map.of("lambda", new PrintedNumber(rate)),
            Map.of("lambda", new PrintedNumber("0.05")),
            Map.of("minus_2_loglik", new PrintedNumber(minusTwoLogLikelihood)));
    return Refit.of(row, fit).verdict();
  }
}
