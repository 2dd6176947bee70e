package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.cli.Run;
import org.gfamily.internal.report.plot.DistributionFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
  /** The Weibull law of shape 2 and scale 1, whose survival is exp(−x²); from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "pdf, 0.7788007830714049",
    "logpdf, -0.25",
    "cdf, 0.22119921692859513",
    "logcdf, -1.5086915494460322",
    "sf, 0.7788007830714049",
    "logsf, -0.25",
    "hazard, 1",
    "cumhazard, 0.25",
    "quantile, 0.8325546111576978",
    "upper-quantile, 0.8325546111576978"
  })
  void listsEachQuantityUnderItsName(String quantity, double expected) {
    JsonObject json =
        Run.of(
                "eval",
                "weibull",
                "--params",
                "scale=1,shape=2",
                "--of",
                quantity,
                "--at",
                "0.5",
                "--format",
                "json")
            .json();
    assertThat(json.getAsJsonArray(quantity).get(0).getAsDouble())
        .isCloseTo(expected, within(1e-13));
  }

  @Test
  void takesNegativeNumbersAsValues() {
    assertThat(
            Run.of("eval", "logistic", "--params", "-1,2", "--at", "-1,-inf", "--of", "cdf").text())
        .containsPattern("-1 +0.5\n-Infinity +0\n");
  }

  @Test
  void writesInfinitiesAsStringsAndWhatDoesNotExistAsNull() {
    JsonObject json =
        Run.of(
                "eval",
                "uniform",
                "--params",
                "1",
                "--of",
                "logpdf,hazard",
                "--at",
                "2",
                "--format",
                "json")
            .json();
    assertThat(json.get("logpdf")).hasToString("[\"-Infinity\"]");
    assertThat(json.get("hazard")).hasToString("[null]");
  }

  /**
   * The lists differ in two names: loglik is no function of a point, and upper-quantile has no
   * formula of its own.
   */
  @Test
  void namesFunctionsAsFormulasAndClaimsDo() {
    assertThat(
            Stream.of(DistributionFunction.values())
                .filter(function -> function != DistributionFunction.UPPER_QUANTILE)
                .map(String::valueOf))
        .containsExactlyElementsOf(
            Stream.of(Quantity.Kind.values())
                .filter(kind -> kind != Quantity.Kind.LOGLIK)
                .map(Quantity.Kind::word)
                .toList());
  }

  @Test
  void evaluatesAUsersLayer(@TempDir Path folder) throws IOException {
    Path layers =
        Files.writeString(
            folder.resolve("layers.toml"),
            "[baseline.mine]\nparameters = [\"θ > 0\"]\nsf = \"1/(1 + θ*x)\"\n");
    assertThat(
            Run.of(
                    "eval",
                    "mine",
                    "--define",
                    layers,
                    "--params",
                    "θ=1/2",
                    "--of",
                    "sf",
                    "--at",
                    "6")
                .text())
        .endsWith("6  0.25\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "weibul|2,1|did you mean 'weibull'?",
        "weibull|shap=2,scale=1|did you mean 'shape'?",
        "weibull|2|takes 2 values (shape, scale), not 1",
        "weibull|shape=2|needs a value for scale",
        "weibull|shape=2,1|name every value or none",
        "weibull|shape=2,shape=1|shape is given twice",
        "weibull|-2,1|shape"
      })
  void refusesWrongModelsAndParameters(String model, String parameters, String message) {
    assertThat(Run.of("eval", model, "--params", parameters, "--at", "1").refusal())
        .contains(message);
  }
}
