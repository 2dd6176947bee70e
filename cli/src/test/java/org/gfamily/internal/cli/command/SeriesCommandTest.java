package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;

class SeriesCommandTest {
  @Test
  void givesVerdictRadiusAndWeights() {
    JsonObject json =
        Run.of("series", "oll(exponential)", "--params", "2,1", "--terms", 6, "--format", "json")
            .json();
    assertThat(json.get("classical").getAsString()).isEqualTo("diverges");
    assertThat(json.get("radius").getAsDouble()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(json.getAsJsonArray("weights"))
        .extracting(JsonElement::getAsDouble)
        .containsExactly(0.0, 0.0, 1.0, 2.0, 2.0, 0.0, -4.0);
  }

  @Test
  void anUndefinedSeriesHasNoWeightsButMayBeAnExactMixture() {
    JsonObject json = Run.of("series", "E-Sh", "--params", "2.5,1", "--format", "json").json();
    assertThat(json.get("classical").getAsString()).isEqualTo("undefined");
    assertThat(json.get("weights").isJsonNull()).isTrue();
    assertThat(json.get("radius").isJsonNull()).isTrue();
    assertThat(Run.of("series", "E-Sh", "--params", "2.5,1").text()).contains("single Exp-G term");
  }

  @Test
  void takesFractionsAndAGeneralBaseline() {
    assertThat(Run.of("series", "mo(G)", "--params", "4/3", "--terms", 2, "--format", "csv").out())
        .contains("k,weight,exact", "2,0.1875,3/16");
    assertThat(Run.of("series", "gamma-rb(G)", "--params", "2", "--format", "csv").out())
        .contains("k,weight");
  }

  @Test
  void addsThePapersCoefficients() {
    assertThat(
            Run.of("series", "noll(G)", "--params", "0.89,0.23", "--truncate", 100, "--terms", 2)
                .text())
        .contains("a_k", "diverges", "-7.644");
    assertThat(Run.of("series", "mo(G)", "--params", "2", "--paper").refusal()).contains("noll(G)");
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    assertThat(Run.of("series", "mo(G)", "--params", "2", "--terms", 1001).refusal())
        .contains("1000");
    assertThat(Run.of("series", "mo(G)", "--params", "2", "--symbolic").refusal())
        .contains("--fix");
    assertThat(Run.of("series", "mo(G)", "--params", "-2").refusal()).contains("delta");
    assertThat(Run.of("series", "kw(G)", "--params", "2").refusal()).contains("kw(G) takes 2");
  }
}
