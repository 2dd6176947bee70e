package org.gfamily.internal.cli.command.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandTest {
  /** The exponential fit has the rate 4/10. */
  private static final String TIMES = "1 2 3 4";

  @TempDir Path folder;

  private static Run plot(String input, String line) {
    return Run.withInput(input, (Object[]) ("plot " + line).split(" ", -1));
  }

  private static JsonObject figure(String input, String line) {
    return plot(input, line + " --format json")
        .json()
        .getAsJsonArray("figures")
        .get(0)
        .getAsJsonObject();
  }

  private static JsonObject series(JsonObject figure, String name) {
    return figure.getAsJsonArray("series").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(series -> series.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double[] numbers(JsonObject series, String key) {
    return new Gson().fromJson(series.get(key), double[].class);
  }

  private static void assertFollows(JsonObject series, DoubleUnaryOperator function) {
    assertThat(numbers(series, "y"))
        .isNotEmpty()
        .containsExactly(Arrays.stream(numbers(series, "x")).map(function).toArray(), within(1e-6));
  }

  @Test
  void drawsACurveForEachSetOfParameters() {
    JsonObject figure =
        figure("", "hazard weibull --params 2,1 --params shape=3,scale=1 --x-range 0.5:2");
    assertFollows(series(figure, "shape=2, scale=1"), x -> 2 * x);
    assertFollows(series(figure, "shape=3, scale=1"), x -> 3 * x * x);
    assertThat(numbers(series(figure, "shape=2, scale=1"), "x")).startsWith(0.5).endsWith(2);
  }

  @Test
  void drawsAPropertyOverOneParameter() {
    assertFollows(
        series(figure("", "entropy exponential --vary lambda=0.5:3"), ""),
        rate -> 1 - Math.log(rate));
  }

  @Test
  void drawsAPropertyOverTwoParametersAndLeavesOutWhatDoesNotExist() {
    JsonObject figure = figure("", "mean lomax --vary shape=0.5:12.5 --vary scale=1:2");
    JsonElement lastRow = figure.getAsJsonArray("values").get(numbers(figure, "y").length - 1);
    assertThat(lastRow.getAsJsonArray().get(0).isJsonNull()).isTrue();
    assertThat(lastRow.getAsJsonArray().get(4).getAsDouble())
        .isCloseTo(2 / (numbers(figure, "x")[4] - 1), within(1e-8));
  }

  @Test
  void drawsFitsBesideTheData() {
    String fit = " - --model exponential";
    assertFollows(
        series(figure(TIMES, "ecdf" + fit), "exponential"), x -> x < 0 ? 0 : -Math.expm1(-0.4 * x));
    assertFollows(
        series(figure(TIMES, "histogram" + fit), "exponential"), x -> 0.4 * Math.exp(-0.4 * x));
    assertFollows(series(figure(TIMES, "fitted-hazard" + fit), "exponential"), x -> 0.4);
    assertFollows(
        series(figure(TIMES, "pp" + fit), "exponential"), p -> -Math.expm1(-0.4 * (4 * p + 0.5)));
    assertFollows(
        series(figure(TIMES, "qq" + fit), "exponential"), q -> 0.5 - 4 * Math.expm1(-0.4 * q));
    assertFollows(
        series(figure(TIMES, "profile" + fit), ""), rate -> 4 * Math.log(rate) - 10 * rate);
    assertThat(numbers(series(figure(TIMES, "ttt -"), "data"), "y"))
        .containsExactly(new double[] {0, 0.4, 0.7, 0.9, 1}, within(1e-12));
  }

  @Test
  void kaplanMeierRunsLevelThenDropsAndEndsAtTheLastObservation() {
    JsonObject figure = figure("1 2+ 3 4+", "km -");
    assertThat(numbers(series(figure, "Kaplan-Meier"), "x")).containsExactly(0, 1, 1, 3, 3, 4, 4);
    assertThat(numbers(series(figure, "Kaplan-Meier"), "y"))
        .containsExactly(new double[] {1, 1, 0.75, 0.75, 0.375, 0.375, 0.375}, within(1e-12));
    assertThat(numbers(series(figure, "censored"), "x")).containsExactly(2, 4);
  }

  @Test
  void aTruncatedSampleIsComparedWithTheModelPastItsEntry() {
    JsonObject figure =
        figure("entry,time\n10,11\n10,12\n10,13\n10,14", "km - --model exponential");
    assertFollows(series(figure, "exponential"), x -> Math.exp(-0.4 * (x - 10)));
  }

  @ParameterizedTest
  @CsvSource({"a.svg, <svg", "a.PDF, %PDF", "a.png, PNG"})
  void theExtensionPicksTheFormat(String name, String signature) throws IOException {
    Path file = folder.resolve(name);
    assertThat(Run.of("plot", "pdf", "weibull", "--params", "2,1", "-o", file, "--dpi", 96).text())
        .isEmpty();
    assertThat(Files.readAllBytes(file)).asString().containsPattern("^.?" + signature);
  }

  @Test
  void aSavedStudyGivesTheFigureOfTheSameStudyRunAfresh() {
    String study = "weibull --params 2,1 --sizes 20,40 --replications 10";
    Path saved = folder.resolve("study.json");
    JsonObject cells =
        Run.of(
                Stream.concat(
                        Stream.of(("simulate " + study + " --format json --out").split(" ")),
                        Stream.of(saved))
                    .toArray())
            .json();
    JsonObject figure = figure("", "bias " + study + " --parameter scale");
    assertThat(numbers(series(figure, "ml"), "y"))
        .containsExactly(
            cells.getAsJsonArray("cells").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(cell -> cell.get("parameter").getAsString().equals("scale"))
                .mapToDouble(cell -> cell.get("bias").getAsDouble())
                .toArray());
    assertThat(
            Run.of("plot", "bias", "--study", saved, "--format", "json")
                .json()
                .getAsJsonArray("figures"))
        .hasSize(2)
        .endsWith(figure);
  }

  @Test
  void theClassicalSeriesOfTheOddLogLogisticRunsAwayWhileThePiecewiseOneSettles() {
    JsonObject figure = figure("", "series-error oll(exponential) --params 2,1 --terms 20");
    assertThat(Doubles.max(numbers(series(figure, "Classical series"), "y"))).isGreaterThan(100);
    assertThat(Doubles.min(numbers(series(figure, "Piecewise series"), "y"))).isLessThan(1e-12);
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.svg"), TIMES);
    assertThat(Run.of("plot", "ttt", data, "-o", data).refusal()).contains("also uses it");
    assertThat(Run.of("plot", "ttt", "-", "--define", data, "-o", data).refusal())
        .contains("also uses it");
    assertThat(data).hasContent(TIMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pdf weibull --params 2,1|--out",
        "pdf weibull --params 2,1 -o a.gif|.svg, .pdf or .png",
        "pdf weibull --format csv|needs --params",
        "pdf weibull --params 2,1 --x-range 3:1 --format csv|rising range",
        "pdf weibull --params 2,1 --x-range 0:1 --log-x --format csv|must be positive",
        "pdf weibull --params 2,1 --width 9 --format csv|between 240 and 2000",
        "mean weibull --vary shape=-1:2 --params scale=1 --format csv|leaves the range",
        "mean weibull --vary shape=1:2 --format csv|needs a value for scale",
        "qq - --format csv|--model"
      })
  void refusesWhatCannotBeDrawn(String line, String message) {
    assertThat(plot(TIMES, line).refusal()).contains(message);
  }
}
