package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListCommandTest {
  @Test
  void listsUsersLayersBesideTheBuiltInOnes(@TempDir Path folder) throws IOException {
    Path layers =
        Files.writeString(
            folder.resolve("layers.toml"),
            "[generator.mine]\nparameters = [\"k > 0\"]\ncdf = \"G^k\"\n");
    JsonObject json = Run.of("list", "--define", layers, "--format", "json").json();
    assertThat(json.getAsJsonArray("generators").asList())
        .extracting(JsonElement::toString)
        .anyMatch(
            layer -> layer.startsWith("{\"name\":\"noll\",\"parameters\":[\"gamma\",\"delta\"]"))
        .anyMatch(layer -> layer.contains("\"mine\"") && layer.contains("\"cdf\":\"G^k\""));
    assertThat(json.get("baselines").toString()).contains("\"chen\"").doesNotContain("\"mine\"");
  }

  @Test
  void csvHasGeneratorsAndBaselinesInOneTable() {
    assertThat(Run.of("list", "--format", "csv").text())
        .startsWith("name,kind,parameters,")
        .contains("\nnoll,generator,", "\nchen,baseline,");
  }

  @Test
  void showsOneLayerByEitherName() {
    assertThat(Run.of("list", "marshall olkin").text())
        .isEqualTo(Run.of("list", "mo").text())
        .contains("Marshall-Olkin generator", "G/(G + delta*(1 - G))", "delta > 0");
    assertThat(Run.of("list", "Frechet", "--format", "json").json().get("kind").getAsString())
        .isEqualTo("baseline");
  }

  @Test
  void showsTheOrderOfAModelsParameters() {
    assertThat(Run.of("list", "poisson(chen)").text())
        .containsSubsequence("poisson.beta", "any real number", "lambda > 0", "chen.beta > 0");
  }
}
