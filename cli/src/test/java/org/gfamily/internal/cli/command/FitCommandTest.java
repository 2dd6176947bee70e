package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
  private static final String EIGHT = "1.2 1.9 2.6 3.1 3.8 4.4 5.9 7.3";

  private static Run fit(String data, String arguments) {
    return Run.withInput(data, (Object[]) ("fit - " + arguments).split(" ", -1));
  }

  private static List<JsonObject> fits(JsonObject result) {
    return result.getAsJsonArray("fits").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject first(String data, String arguments) {
    return fits(fit(data, arguments + " --format json").json()).get(0);
  }

  private static double number(JsonObject object, String... path) {
    JsonElement element = object;
    for (String key : path) {
      element = element.getAsJsonObject().get(key);
    }
    return element.getAsDouble();
  }

  @Test
  void comparesThePapersModelsInTheOrderGiven() {
    List<JsonObject> fits =
        fits(
            Run.of(
                    "fit",
                    "../examples/data/relief-times.csv",
                    "--model",
                    "NOLL-Ch",
                    "--model",
                    "exp(shanker)",
                    "--model",
                    "weibull",
                    "--format",
                    "json")
                .json());
    assertThat(fits).extracting(fit -> fit.get("rank").getAsInt()).containsExactly(2, 1, 3);
    JsonObject noll = fits.get(0);
    assertThat(noll.keySet())
        .contains(
            "model",
            "method",
            "status",
            "estimates",
            "se",
            "loglik",
            "best_loglik",
            "aic",
            "aicc",
            "bic",
            "hqic",
            "ks",
            "ks_p",
            "w_star",
            "a_star");
    assertThat(noll.getAsJsonObject("se").keySet())
        .containsExactly("gamma", "delta", "lambda", "beta");
    assertThat(number(noll, "loglik")).isCloseTo(-15.161610381, within(1e-7));
    assertThat(number(noll, "se", "delta")).isCloseTo(0.2386285036, within(1e-6));
    assertThat(number(noll, "a_star")).isCloseTo(0.1403068885, within(1e-6));
  }

  @Test
  void saysWhatItReadAndTestsNestedModels() {
    assertThat(fit(EIGHT + " NA", "--model exponential --model weibull").text())
        .contains(
            "n = 8, none censored, from 1.2 to 7.3",
            "skipped 1 missing",
            "ranked by AIC",
            "ignores that parameters were")
        .containsPattern("1 +weibull +interior +-16.0307 +36.061")
        .containsPattern("exponential +weibull +shape = 1 +5.193 +1 +0.0227");
  }

  @Test
  void marksAFitThatIsNotRegularAndGivesItNoErrors() {
    assertThat(fit("7 7 7", "--model weibull --profile --bootstrap 50").text())
        .contains("weibull*", "* weibull, status unbounded", "Profile intervals need")
        .doesNotContain("Wald");
    assertThat(first("7 7 7", "--model weibull").get("se").isJsonNull()).isTrue();
  }

  @Test
  void printsErrorsInParenthesesInLatexAndInColumnsInCsv() {
    assertThat(fit(EIGHT, "--model weibull --format latex").text())
        .contains("\\toprule", "$2.1115$ ($0.5853$)");
    Run csv = fit(EIGHT, "--model weibull --model exponential --format csv");
    assertThat(csv.out().lines())
        .hasSize(3)
        .first()
        .asString()
        .startsWith("model,method,rank,status,loglik")
        .endsWith("scale,scale_se,lambda,lambda_se");
    assertThat(csv.err()).contains("n = 8");
  }

  @Test
  void fitsIntervalsFromZeroWithCounts() {
    JsonObject fit = first("left,right,count\n0,2,3\n2,5,4\n5,9,2\n9,,1", "--model weibull");
    assertThat(number(fit, "loglik")).isCloseTo(-12.825073023, within(1e-8));
    assertThat(fit.get("ks").isJsonNull()).isTrue();
  }

  /** The rate is the number of failures over the time at risk. */
  @Test
  void fitsTruncatedData() {
    JsonObject fit = first("entry,time,status\n1,3,1\n2,7,0\n0,3,1", "--model exponential");
    assertThat(number(fit, "estimates", "lambda")).isCloseTo(2.0 / 10, within(1e-9));
  }

  /** The rate is 2/10, and the curve stays at 1 until the first failure. */
  @Test
  void measuresCensoredDataAgainstKaplanMeier() {
    JsonObject fit = first("3 3 4+", "--model exponential");
    assertThat(number(fit, "ks_km")).isCloseTo(1 - Math.exp(-0.6), within(1e-9));
    assertThat(fit.get("ks_p").isJsonNull()).isTrue();
  }

  @Test
  void givesAWitnessALimitAndTheWeakParameters() {
    Object[] arguments = {
      "fit", "../examples/data/relief-times.csv", "--model", "kw(chen)", "--model", "oll(chen)"
    };
    assertThat(Run.of(arguments).text().replaceAll("\\s+", " "))
        .contains(
            "kw(chen), status local",
            "A witness, with log-likelihood -15.3",
            "Its limit is the simpler model loglogistic",
            "oll(chen)* loglogistic -16.4766 36.953 shape",
            "The data barely determine a, b, lambda, beta (weak)",
            "a sub-model such as chen, or --profile");

    List<JsonObject> fits = fits(Run.of(ObjectArrays.concat(arguments, "--format=json")).json());
    JsonObject witness = fits.get(0).getAsJsonObject("witness");
    assertThat(witness.getAsJsonObject("values").getAsJsonPrimitive("a").getAsString())
        .matches("[0-9.]+e[0-9]{3,}");
    assertThat(number(witness, "loglik")).isGreaterThan(number(fits.get(0), "loglik"));
    assertThat(fits.get(0).getAsJsonArray("weak")).hasSize(4);
    assertThat(fits.get(0).get("limit").isJsonNull()).isTrue();
    assertThat(fits.get(1).get("limit").getAsString()).isEqualTo("loglogistic");
    assertThat(fits.get(1).get("witness").isJsonNull()).isTrue();
  }

  @Test
  void printsTheDigitsThatTheErrorWarrants(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("base.toml"),
            "[baseline.base]\nparameters = ['lambda > 1', 'a > 0']\ncdf = '1 - exp(1 - lambda^(x^a))'");
    String arguments = "--model base --define " + file;
    assertThat(fit("120e3 190e3 260e3 310e3 380e3 440e3 590e3 730e3", arguments).text())
        .containsPattern("lambda +1\\.0000\\d{4,} .*\\[1\\.0+[1-9]\\d+, 1\\.0*[1-9]\\d+]");
    assertThat(fit("12e20 19e20 26e20 31e20 38e20 44e20 59e20 73e20", arguments).text())
        .containsPattern("log_lambda +\\d\\.\\d{3}e-\\d\\d ")
        .contains("no double holds lambda");
    assertThat(fit("1000.001 1000.002 1000.004 1000.005", "--model normal").text())
        .containsPattern("mu +1000.003 +0.0007906 +\\[1000.00145, 1000.00455]");
  }

  @Test
  void explainsALogLikelihoodOfMinusInfinity() {
    assertThat(fit("1 2 3 4 20", "--model uniform --method ls").text().replace('\n', ' '))
        .contains("-Infinity", "density is 0 at an observation");
  }

  @Test
  void saysThatATableIsEmpty() {
    assertThat(fit(EIGHT, "--model weibull --table lr_tests").err()).contains("no rows");
  }

  @Test
  void refusesAMisspeltTableBeforeReading() {
    assertThat(fit("", "--model weibull --table rankng").refusal()).contains("mean 'ranking'");
  }

  @Test
  void refusesAZeroByItsLineAndTakesItAsAnInterval() {
    assertThat(fit("x\n2\n\n0\n3", "--model weibull").refusal()).contains("line 4", "left,right");
    assertThat(fit("2 5\n3 -1 4", "--model weibull --method mps").refusal())
        .contains("line 2", "outside the support");
    assertThat(number(first("<0.5 2 3 5 8 13 21", "--model weibull"), "estimates", "shape"))
        .isCloseTo(0.94495463194, within(1e-7));
  }

  @Test
  void fixesAParameterInTheModelsThatHaveIt() {
    List<JsonObject> fits =
        fits(
            fit(
                    EIGHT,
                    "--model weibull --model exponential --fix shape=1 --start 1,3 --format json")
                .json());
    assertThat(number(fits.get(0), "aic")).isCloseTo(number(fits.get(1), "aic"), within(1e-9));
    assertThat(fits.get(0).getAsJsonObject("se").get("shape").isJsonNull()).isTrue();
  }

  @Test
  void addsWhatIsAskedFor() {
    JsonObject fit =
        first(
            EIGHT,
            "--model weibull --profile --bootstrap 99 --gof-bootstrap 19 --survival-at 0 --quantiles 0.5");
    assertThat(number(fit, "intervals", "shape", "profile", "upper"))
        .isCloseTo(3.4318793676, within(1e-6));
    assertThat(number(fit, "intervals", "shape", "bootstrap", "lower")).isLessThan(2.1115);
    assertThat(number(fit, "ks_bootstrap_p")).isBetween(0.05, 1.0);
    assertThat(number(fit.getAsJsonArray("predictions").get(1).getAsJsonObject(), "estimate"))
        .isCloseTo(4.2796125681 * Math.pow(Math.log(2), 1 / 2.1115064634), within(1e-7));
  }

  @Test
  void fitsTheModelsThatCanTakeTheData() {
    String data = "2 -1 5 3";
    JsonObject result = fit(data, "--model weibull --model normal --format json").json();
    assertThat(fits(result)).hasSize(1);
    assertThat(number(fits(result).get(0), "estimates", "mu")).isCloseTo(2.25, within(1e-8));
    assertThat(result.get("skipped").toString()).contains("weibull", "line 1", "outside");
    assertThat(fit(data, "--model weibull --model normal --table estimates").text())
        .contains("weibull was not fitted");
    assertThat(fit(data, "--model weibull --model gamma").refusal()).contains("outside");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "markdown", "latex"})
  void showsRemarksOnTheDataBesideOneTable(String format) {
    Run run =
        fit(
            "time,status,age\n5,1,60\n7,0,62\n2,1,64",
            "--model exponential --table estimates --format " + format);
    assertThat(run.text() + run.err()).containsOnlyOnce("did not use");
  }

  @Test
  void writesAReport(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("fit.html");
    Run.withInput(
            "<b>x</b>\n1.2\n1.9\n2.6\n3.1\n4.4+",
            "fit",
            "-",
            "--model",
            "weibull",
            "--report",
            page)
        .text();
    assertThat(Files.readString(page)).contains("&lt;b&gt;x", "<table").doesNotContain("<b>x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format json | --model
          --model weibul | did you mean 'weibull'
          --model weibull --method mle | did you mean 'ml'
          --model weibull --fix shap=1 | did you mean 'shape'
          --model weibull --fix 2 | --fix shape=2
          --model weibull --fix shape=-1 | shape > 0
          --model weibull --start 1,2,3 | --start
          --model weibull --level 95 | 0.95
          --model weibull --quantiles 1 | --quantiles
          --model weibull --bootstrap 0 | replications
          --model weibull --parametric | --bootstrap
          --model weibull --gof-bootstrap 99 | censored
          --model weibull --rank-by ks | censored
          --model weibull --method ls | censored
          """)
  void refusesWhatCannotBeDone(String arguments, String message) {
    assertThat(fit("1 2 3 5+", arguments).refusal()).contains(message);
  }
}
