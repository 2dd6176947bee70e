package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  private static final Path QOSHJA = Path.of("../examples/claims/qoshja.toml");
  private static final String WRONG =
      """
      model = "exponential"
      [[claim]]
      name = "<b>score</b> & 50%"
      of = "d(loglik, lambda)"
      formula = "n/lambda + sum(x)"
      """;

  @Test
  void jsonHasTheVerdictsAndForARefutedClaimItsRefutation() {
    Run run = Run.of("verify", QOSHJA, "--format", "json");
    JsonArray claims = run.json().getAsJsonArray("claims");
    assertThat(run.status()).isOne();
    assertThat(run.err()).isEmpty();
    assertThat(claims.asList())
        .map(claim -> claim.getAsJsonObject().get("verdict").getAsString())
        .containsExactly("proved", "refuted", "proved", "proved", "refuted");
    JsonObject refuted = claims.get(1).getAsJsonObject();
    assertThat(refuted.get("name").getAsString()).isEqualTo("pdf (3)");
    assertThat(refuted.getAsJsonObject("counterexample").getAsJsonObject("at").keySet())
        .containsExactly("alpha", "theta", "lambda", "x");
    String corrected =
        "model = 'GOLLE'\n[[claim]]\nof = 'pdf'\nformula = " + refuted.get("correct");
    assertThat(Run.withInput(corrected, "verify", "-").text()).contains("1 claim: 1 proved.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "markdown", "latex"})
  void everyFormatHasTheVerdictAndTheFault(String format) {
    Run run = Run.withInput(WRONG, "verify", "-", "--format", format);
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("refuted", "the sign of one term is wrong", "n/lambda");
  }

  @Test
  void theReportKeepsNamesAsText(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("check.html");
    Run.withInput(WRONG, "verify", "-", "--report", report);
    assertThat(Files.readString(report))
        .contains("&lt;b&gt;score", "n/lambda - sum(x)")
        .doesNotContain("<b>score");
  }

  @Test
  void usesTheLayersOfDefine(@TempDir Path folder) throws IOException {
    Path layers =
        Files.writeString(folder.resolve("layers.toml"), "[generator.square]\ncdf = 'G^2'\n");
    String claims = "model = 'square(uniform)'\n[[claim]]\nof = 'pdf'\nformula = '2*x/theta^2'";
    assertThat(Run.withInput(claims, "verify", "-", "--define", layers).text()).contains("proved");
    assertThat(Run.withInput(claims, "verify", "-").refusal()).contains("line 1", "'square'");
  }
}
