package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  private static final String[] STUDY = {
    "simulate", "weibull", "--params", "2,1", "--sizes", "20:30:10", "--replications", "40"
  };

  private static Run simulate(String... more) {
    return Run.of((Object[]) ObjectArrays.concat(STUDY, more, String.class));
  }

  @Test
  void givesACellForEachSizeMethodAndParameter() {
    JsonArray cells =
        simulate("--methods", "ml,mps", "--format", "json").json().getAsJsonArray("cells");
    assertThat(cells).hasSize(8);
    JsonObject last = cells.get(7).getAsJsonObject();

    assertThat(last.keySet()).contains("mse", "rmse", "mre", "coverage", "failed", "bias_se");
    assertThat(last.get("n").getAsInt()).isEqualTo(30);
    assertThat(last.get("method").getAsString()).isEqualTo("mps");
    assertThat(last.get("parameter").getAsString()).isEqualTo("scale");
    assertThat(last.get("mean").getAsDouble() - last.get("bias").getAsDouble())
        .isCloseTo(1, within(1e-15));
  }

  @Test
  void printsCsvWithStandardErrorsInColumnsOfTheirOwn() {
    assertThat(simulate("--format", "csv").text())
        .startsWith("n,method,parameter,mean,mean_se,bias,");
  }

  @Test
  void saysHowManyFitsFailed() {
    String text =
        Run.of("simulate", "uniform", "--params", "1", "--sizes", "5", "--replications", "7")
            .text();
    assertThat(text).contains("7 of 7 fits failed: 7 ran to a boundary");
  }

  @Test
  void preparesRunsAndThenOnlyPrints(@TempDir Path folder) {
    String file = folder.resolve("study.json").toString();
    String expected = simulate("--threads", "1").text();

    assertThat(simulate("--out", file, "--prepare").text()).isEmpty();
    assertThat(simulate("--out", file, "--threads", "3").text()).isEqualTo(expected);
    assertThat(simulate("--out", file).text()).isEqualTo(expected);
    assertThat(simulate("--out", file, "--seed", "2").refusal()).contains("differs in seed");
  }

  @Test
  void drawsBiasAndMseInTheReport(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("study.html");
    assertThat(simulate("--report", page.toString()).text()).contains("Coverage");
    assertThat(Files.readString(page)).contains("Bias of shape", "MSE of scale");
  }

  @Test
  void namesWhatIsMissing() {
    assertThat(Run.of("simulate", "weibull", "--params", "2,1").refusal()).contains("--sizes");
    assertThat(simulate("--prepare").refusal()).contains("--out");
    assertThat(simulate("--fix", "2").refusal()).contains("--fix a=1");
    assertThat(simulate("--threads", "0").refusal()).contains("threads");
  }

  @Test
  void refusesAMisspeltTableBeforeTheStudyStarts(@TempDir Path scratch) {
    Path saved = scratch.resolve("study.json");
    Run run =
        Run.of(
            "simulate",
            "weibull",
            "--params",
            "2,1",
            "--sizes",
            20,
            "--table",
            "cels",
            "--out",
            saved);
    assertThat(run.refusal()).contains("cells");
    assertThat(saved).doesNotExist();
  }
}
