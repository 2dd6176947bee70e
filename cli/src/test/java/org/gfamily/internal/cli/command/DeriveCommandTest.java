package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;

class DeriveCommandTest {
  @Test
  void jsonHasTheFormulasTheirAbbreviationsAndWhatIsMissing() {
    JsonObject json = Run.of("derive", "noll(chen)", "--format", "json").json();
    assertThat(members(json, "formulas", "of"))
        .hasSize(19)
        .contains("pdf", "d(loglik, gamma, beta)");
    assertThat(json.getAsJsonObject("let").keySet()).contains("t", "t_lambda");
    assertThat(members(json, "omitted", "of")).containsExactly("quantile");
  }

  @Test
  void quantitiesMayBeRepeatedOrListed() {
    JsonObject json =
        Run.of(
                "derive",
                "mo(G)",
                "--of",
                "pdf,d(loglik, delta, xi)",
                "--of",
                "sf",
                "--format",
                "json")
            .json();
    assertThat(members(json, "formulas", "of"))
        .containsExactly("pdf", "d(loglik, delta, xi)", "sf");
  }

  @Test
  void eachFormatHasItsOwnSyntax() {
    assertThat(hazardAs("text")).contains("model = \"exponential\"", "formula = \"lambda\"");
    assertThat(hazardAs("latex")).contains("h(x) &= \\lambda", "\\end{document}");
    assertThat(hazardAs("r")).contains("exponential_hazard <- function(x, lambda)");
    assertThat(hazardAs("python")).contains("def hazard(x, lambda_):");
  }

  @Test
  void atADataSetItGivesTheReferenceValues() throws IOException {
    String reference = Files.readString(Path.of("../reference/derivatives.json"));
    for (JsonElement element : JsonParser.parseString(reference).getAsJsonArray()) {
      JsonObject point = element.getAsJsonObject();
      String data = point.get("data").toString().replaceAll("[\\[\\],]", "\n");
      JsonObject json =
          Run.withInput(
                  data,
                  "derive",
                  point.get("model").getAsString(),
                  "--params",
                  point.get("params").getAsString(),
                  "--data",
                  "-",
                  "--format",
                  "json")
              .json();
      List.of("loglik", "score", "information")
          .forEach(key -> compare(json.get(key), point.get(key)));
    }
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() {
    assertThat(Run.of("derive", "weibull", "--params", "1,2").refusal()).contains("--data");
    assertThat(Run.withInput("1 2 3", "derive", "weibull", "--data", "-").refusal())
        .contains("--params");
    assertThat(Run.of("derive", "weibull", "--format", "csv").refusal()).contains("needs --data");
    assertThat(Run.of("derive", "weibull", "--data", "-", "--format", "r").refusal())
        .contains("for formulas");
    assertThat(Run.of("derive", "weibull", "--of", "scor").refusal()).contains("'score'");
  }

  private static String hazardAs(String format) {
    return Run.of("derive", "exponential", "--of", "hazard", "--format", format).text();
  }

  private static List<String> members(JsonObject json, String list, String key) {
    return json.getAsJsonArray(list).asList().stream()
        .map(each -> each.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  private static void compare(JsonElement actual, JsonElement expected) {
    if (expected.isJsonArray()) {
      assertThat(actual.getAsJsonArray()).hasSameSizeAs(expected.getAsJsonArray());
      for (int i = 0; i < expected.getAsJsonArray().size(); i++) {
        compare(actual.getAsJsonArray().get(i), expected.getAsJsonArray().get(i));
      }
    } else {
      assertThat(actual.getAsDouble())
          .isCloseTo(expected.getAsDouble(), within(1e-8 * Math.abs(expected.getAsDouble())));
    }
  }
}
