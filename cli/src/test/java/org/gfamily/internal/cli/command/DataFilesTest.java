package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fits the files of reference/data-files.json, whose log-likelihoods are SciPy's. */
class DataFilesTest {
  private static final Pattern ADVICE = Pattern.compile("(?:give|or|,) (--.*?) (?:if|for) ");

  static Stream<Arguments> files() throws IOException {
    return JsonParser.parseString(Files.readString(Path.of("../reference/data-files.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(file -> Arguments.of(file.get("name").getAsString(), file));
  }

  private static Run fit(String data, List<String> flags) {
    return Run.withInput(
        data,
        Stream.concat(
                Stream.of("fit", "-", "--model", "weibull", "--format", "json"), flags.stream())
            .toArray());
  }

  private static JsonObject firstFit(Run run) {
    return run.json().getAsJsonArray("fits").get(0).getAsJsonObject();
  }

  /** Where a refusal will do, all its advice must lead to a fit, and some to the right one. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void fitsAtOnceOrOnItsOwnAdvice(String name, JsonObject file) {
    String data = file.get("file").getAsString();
    List<String> flags =
        file.getAsJsonArray("flags").asList().stream().map(JsonElement::getAsString).toList();
    List<Run> runs = List.of(fit(data, flags));
    if (runs.get(0).status() != 0 && file.get("must").getAsString().equals("read or refuse")) {
      runs =
          ADVICE
              .matcher(runs.get(0).refusal())
              .results()
              .map(
                  advice ->
                      fit(
                          data,
                          Stream.concat(
                                  flags.stream(), Splitter.on(' ').splitToStream(advice.group(1)))
                              .toList()))
              .toList();
    }
    double expected = file.get("weibull_loglik").getAsDouble();
    assertThat(runs.stream().map(run -> firstFit(run).get("loglik").getAsDouble()).toList())
        .as(name)
        .anyMatch(found -> Math.abs(found - expected) < 1e-6);
  }

  @Test
  void saysInJsonWhatEachColumnWasTakenFor() {
    JsonObject data =
        fit("id,time,state\n1,10,F\n2,20,F\n3,30,S", List.of()).json().getAsJsonObject("data");
    assertThat(data.get("roles"))
        .isEqualTo(
            JsonParser.parseString(
                "[{column: id, role: unused}, {column: time, role: value}, {column: state, role: status}]"));
  }

  /** Halving every count halves the log-likelihood, and the n of BIC. */
  @Test
  void takesWeightsForFrequencies() {
    JsonObject whole = firstFit(fit("x,count\n2,3\n3,1\n7,5", List.of()));
    JsonObject half = firstFit(fit("x,count\n2,1.5\n3,0.5\n7,2.5", List.of()));
    double logLikelihood = whole.get("loglik").getAsDouble() / 2;
    assertThat(half.get("bic").getAsDouble())
        .isCloseTo(2 * Math.log(4.5) - 2 * logLikelihood, within(1e-8));
    assertThat(half.get("ks_km").getAsDouble())
        .isCloseTo(whole.get("ks").getAsDouble(), within(1e-7));
    assertThat(fit("x,count\n2,1.5\n3,1", List.of("--bootstrap", "20")).refusal())
        .contains("weights");
  }
}
