package org.gfamily.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Map;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  private static final Catalogue CATALOGUE =
      Catalogue.standard()
          .withDefinitions(
              """
              [generator.geometric]
              parameters = ["0 < p < 1"]
              cdf = "G/(1 - p*(1 - G))"
              [baseline.power]
              parameters = ["n > 0", "c > 0"]
              support = ["0", "1/c"]
              cdf = "(c*x)^n"
              """);

  /** f and u are the density and the cdf of the exponential baseline. */
  private static Claim claim(String model, String of, String formula) {
    Map<String, String> let =
        model.contains("exponential")
            ? Map.of("f", "lambda*exp(-lambda*x)", "u", "1 - exp(-lambda*x)")
            : Map.of();
    return Claim.of(CATALOGUE.model(model), of, formula, let);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential             | pdf                | (f + 1e900) - 1e900
          exponential             | pdf                | f*(lambda - 2)/(lambda - 2)*sqrt(x^2)/x
          exponential             | d(quantile, p)     | 1/(lambda*(1 - p))
          poisson(exponential)    | logpdf             | log(abs(beta)*f) + beta*u - log(abs(expm1(beta)))
          transmuted(exponential) | quantile           | -log(1 - (1 + t - sqrt((1 + t)^2 - 4*t*p))/(2*t))/lambda
          geometric(exponential)  | quantile           | -log((1 - p)/(1 - geometric.p*p))/lambda
          geometric(exponential)  | d(cdf, p)          | u*(1 - u)/(1 - p*(1 - u))^2
          power                   | d(loglik, n)       | n/power.n + sum(log(c*x))
          weibull                 | d(quantile, scale) | (-log(1 - p))^(1/shape)
          pareto                  | d(loglik, shape)   | n/shape + n*log(scale) - sum(log(x))
          gamma                   | d(loglik, shape)   | sum(log(x/scale)) - n*digamma(shape)
          normal                  | d(loglik, mu)      | n*(sum(x)/n - mu)/sigma^2
          linear-failure-rate     | d(logsf, a, b)     | 0
          poisson(chen)           | d(loglik, chen.lambda, poisson.beta) | sum((exp(x^chen.beta) - 1)*exp(lambda*(1 - exp(x^chen.beta))))
          """)
  void proves(String model, String of, String formula) {
    ClaimAssertions.assertProved(claim(model, of, formula));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential | pdf              | f*(atan(x) + atan(1/x))*2/pi
          normal      | d(loglik, sigma) | (sum((x - sum(x)/n)^2) + n*(sum(x)/n - mu)^2)/sigma^3 - n/sigma
          linear-failure-rate | d(logsf, a, b) | sin(2*x) - 2*sin(x)*cos(x)
          """)
  void doesNotCallAgreementAProof(String model, String of, String formula) {
    assertThat(claim(model, of, formula).verify().verdict()).isEqualTo(Verdict.AGREES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential | pdf    | -f                            | it has the opposite sign
          exponential | pdf    | f/2                           | it is missing the factor 2
          exponential | pdf    | f*(1 + 1e-12)                 | too large by the factor 1.000000000001
          exponential | pdf    | f*x                           | it has an extra factor x
          exponential | sf     | u                             | it is cdf, not sf
          exponential | loglik | -lambda*sum(x)                | it is missing the term n*log(lambda)
          exponential | loglik | n*log(lambda) + lambda*sum(x) | the sign of one term is wrong: lambda*sum(x)
          exponential | loglik | log(lambda) - lambda*sum(x)   | the term log(lambda) is missing the factor n
          exponential | loglik | n*log(lambda) - lambda*sum(x) + 3       | it has an extra term 3
          exponential | loglik | n*log(lambda) - lambda*sqrt(n*sum(x^2)) | it is right only when n = 1
          weibull     | quantile | scale*(-log(1 - p))^shape   | it is right only when shape = 1
          rayleigh    | quantile | -sigma*sqrt(-2*log(1 - p))  | it has the opposite sign
          poisson(exponential) | pdf | abs(beta)*f*exp(beta*u)/expm1(beta) | wrong only where beta < 0
          poisson(exponential) | logpdf | log(beta*f) + beta*u - log(expm1(beta)) | log(beta*f) has no real value
          """)
  void namesTheFault(String model, String of, String formula, String fault) {
    assertThat(
            claim(model, of, formula)
                .verify()
                .refutation()
                .flatMap(Refutation::fault)
                .orElseThrow())
        .contains(fault);
  }

  @Test
  void aBaseUnderAWholeExponentMayBeNegative() {
    Claim claim =
        Claim.of(
            CATALOGUE.model("exponential"),
            "loglik",
            "(n*log(lambda) - lambda*sum(x))*(3.5 - n)^n/abs(3.5 - n)^n");
    assertThat(claim.verify().verdict()).isEqualTo(Verdict.REFUTED);
  }

  /** The claim is wrong only within 1e-15 of x = 3. */
  @Test
  void aRadicandThatIsIdenticallyZeroGivesNoSign() {
    String formula =
        "lambda*exp(-lambda*x)*abs(Q)/Q + 0*sqrt(W*Q) + 0*sqrt(W)"
            .replace("W", "(atan(x) + atan(1/x) - pi/2)")
            .replace("Q", "((x - 3)^2 - 1e-30)");
    assertThat(Claim.of(CATALOGUE.model("exponential"), "pdf", formula).verify().verdict())
        .isNotEqualTo(Verdict.PROVED);
  }

  @Test
  void looksAtTheClosedEndsOfARange() {
    Refutation refutation =
        refutation(claim("transmuted(exponential)", "cdf", "(1 + t)*u - t*u^2 + 0^(1 - t)"));
    assertThat(refutation.counterexample().at().get("t")).isEqualByComparingTo("1");
  }

  @Test
  void showsDigitsEnoughToSeeATinyError() {
    Counterexample example =
        refutation(claim("exponential", "cdf", "u*(1 + 1e-20)")).counterexample();
    BigDecimal error = example.printed().orElseThrow().subtract(example.truth());
    assertThat(error.doubleValue() / example.truth().doubleValue())
        .isCloseTo(1e-20, withinPercentage(10));
  }

  @Test
  void invertsTheCdfWhereTheQuantileHasNoFormula() {
    Refutation refutation = refutation(claim("lindley", "quantile", "-log(1 - p)/theta"));
    Counterexample example = refutation.counterexample();
    double theta = example.at().get("theta").doubleValue();
    double x = example.truth().doubleValue();
    assertThat(example.at().get("p").precision()).isOne();
    assertThat(1 - (1 + theta * x / (theta + 1)) * Math.exp(-theta * x))
        .isCloseTo(example.at().get("p").doubleValue(), withinPercentage(1e-3));
    assertThat(refutation.correct()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential | pdf | f + exp(exp(exp(exp(x + 5)))) - exp(exp(exp(exp(x + 5)))) | could not be settled
          gamma       | d(cdf, shape, shape, shape) | x | too costly
          """)
  void saysWhyItCannotDecide(String model, String of, String formula, String reason) {
    Judgement judgement = claim(model, of, formula).verify();
    assertThat(judgement.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(judgement.reason()).contains(reason);
  }

  @Test
  void anAssertionFailsWithTheCounterexampleAndTheCorrectFormula() {
    Claim wrong = claim("exponential", "d(loglik, lambda)", "n/lambda + sum(x)").named("score (7)");
    assertThatThrownBy(() -> ClaimAssertions.assertHolds(wrong))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "score (7): refuted", "at lambda = ", "correct: n/lambda - sum(x)");
    Claim unproved = claim("exponential", "cdf", "u*(atan(x) + atan(1/x))*2/pi");
    ClaimAssertions.assertHolds(unproved);
    assertThatThrownBy(() -> ClaimAssertions.assertProved(unproved)).hasMessageContaining("agrees");
  }

  private static Refutation refutation(Claim claim) {
    return claim.verify().refutation().orElseThrow();
  }
}
