package org.gfamily.verify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Strings;
import java.util.stream.IntStream;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
  private static String file(String model, String let, String of, String formula) {
    return String.join(
        "\n",
        "model = '" + model + "'",
        "[let]",
        let,
        "[[claim]]",
        "of = '" + of + "'",
        "formula = '" + formula + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exponential   |                | pdf      | lamda*x          | line 6, claim[1].formula: unknown name 'lamda'
          exponential   |                | pdf      | Import(x)        | unknown function 'Import'
          exponential   |                | pfd      | x                | did you mean 'pdf'?
          exponential   |                | d(pdf,b) | x                | line 5, claim[1].of: exponential has no parameter 'b'
          exponential   |                | loglik   | n - lambda*x     | x stands outside sum(...)
          exponential   |                | pdf      | sum(x)           | sum(...) belongs in claims about loglik
          exponential   |                | pdf      | n*x              | uses n, but pdf is written in x
          exponential   | p = 'exp(x)'   | quantile | p                | through the abbreviation p, the formula uses x
          exponential   | a = 'a + 1'    | pdf      | a                | circular
          poisson(chen) |                | pdf      | beta             | write poisson.beta or chen.beta
          exponentail   |                | pdf      | x                | did you mean 'exponential'?
          """)
  void namesTheCauseAndThePlace(String model, String let, String of, String formula, String cause) {
    assertRefused(file(model, Strings.nullToEmpty(let), of, formula), cause);
  }

  @Test
  void refusesAbbreviationsThatBlowUp() {
    String doubling =
        IntStream.range(1, 200)
            .mapToObj(i -> "a" + i + " = 'a" + (i - 1) + "*a" + (i - 1) + "'")
            .collect(joining("\n", "a0 = 'x'\n", ""));
    assertRefused(file("exponential", doubling, "pdf", "a199"), "limit");
  }

  @Test
  void refusesAFileWithNoClaimsOrAMisspeltKey() {
    assertRefused("model = 'weibull'", "[[claim]]");
    assertRefused(file("weibull", "", "pdf", "x") + "\nmodle = 'chen'", "did you mean 'model'?");
    assertRefused("[[claim]]\nof = 'pdf'\nformula = 'x'", "'model' is missing");
  }

  @Test
  void anAbbreviationMayStandForAParameter() {
    ClaimAssertions.assertProved(
        Claims.parse(
            file(
                "exp(uniform)", "alpha = 'a'", "d(loglik, alpha)", "n/alpha + sum(log(x/theta))")));
  }

  @Test
  void theCorrectFormulaHoldsInAFileThatHidesAParameter() {
    String let = "lambda = '1/exponential.lambda'";
    Claim wrong = Claims.parse(file("exponential", let, "sf", "exp(-x*lambda)")).get(0);
    String correct =
        wrong
            .verify()
            .refutation()
            .flatMap(Refutation::correct)
            .flatMap(Correction::writtenOut)
            .orElseThrow();
    ClaimAssertions.assertProved(Claims.parse(file("exponential", let, "sf", correct)));
  }

  private static void assertRefused(String toml, String cause) {
    assertThatThrownBy(() -> Claims.parse(toml))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
