package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MomentsCommandTest {
  private static JsonObject first(Run run) {
    return run.json().getAsJsonArray("moments").get(0).getAsJsonObject();
  }

  @Test
  void showsTheThreeRoutes() {
    JsonObject mean =
        first(
            Run.of(
                "moments",
                "oll(exponential)",
                "--params",
                "2,1",
                "--orders",
                1,
                "--format",
                "json"));
    assertThat(mean.get("quadrature").getAsDouble()).isCloseTo(Math.PI / 4, within(1e-12));
    assertThat(mean.get("series").getAsDouble()).isCloseTo(Math.PI / 4, within(1e-12));
    assertThat(mean.get("classical").getAsString()).isEqualTo("diverges");
    assertThat(mean.get("classical_sum").isJsonNull()).isTrue();
  }

  @Test
  void givesAnOrderStatistic() {
    JsonObject mean =
        first(
            Run.of(
                "moments",
                "exponential",
                "--params",
                1,
                "--orders",
                1,
                "--order-statistic",
                "2:5",
                "--format",
                "json"));
    assertThat(mean.get("series").getAsDouble()).isCloseTo(0.2 + 0.25, within(1e-13));
  }

  @Test
  void anInfiniteMomentIsNoNumber() {
    JsonObject mean =
        first(Run.of("moments", "lomax", "--params", "0.5,1", "--orders", 1, "--format", "json"));
    assertThat(mean.get("series").getAsString()).isEqualTo("Infinity");
    assertThat(mean.get("quadrature").getAsString()).isEqualTo("Infinity");
  }

  @Test
  void theReportHasTheFigureOfTheError(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("moments.html");
    Run.of(
            "moments",
            "mo(weibull)",
            "--params",
            "3,2,1",
            "--orders",
            2,
            "--l-moments",
            "--terms",
            50,
            "--report",
            page)
        .text();
    assertThat(Files.readString(page)).contains("<svg", "Number of terms", "Classical series");
  }
}
