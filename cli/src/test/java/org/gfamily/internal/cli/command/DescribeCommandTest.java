package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescribeCommandTest {
  @Test
  void theSummaryMatchesMpmath() {
    JsonObject json = describe("noll(chen) --params 2,0.5,1,1 --format json").json();
    assertClose(json.get("mean"), 0.923935942759901);
    assertClose(json.get("variance"), 1.13370855749162 - Math.pow(0.923935942759901, 2));
    assertClose(json.get("median"), 0.828175530134423);
    assertClose(json.get("skewness"), 0.694160556863926);
    assertClose(json.get("kurtosis"), 2.93603674393602);
    assertClose(json.get("shannon"), 0.693462190007596);
    assertClose(json.get("renyi"), 0.651200644889933);
    assertClose(json.get("deviation_about_mean"), 0.430913043488482);
    assertClose(json.get("deviation_about_median"), 0.424493898589755);
    assertClose(json.get("lorenz"), 0.270279583819554);
    assertThat(json.getAsJsonArray("doubtful")).isEmpty();
  }

  @Test
  void everyOptionReachesItsProperty() {
    JsonObject json =
        describe(
                "exponential --params 1 --renyi 2 --raw 2,3 --central 3 --cumulants 4 --l-moments 3"
                    + " --power 2 --incomplete 1 --conditional 1 --residual-life 7 --mgf -1 --cf 2"
                    + " --format json")
            .json();
    assertClose(json.get("renyi"), Math.log(2));
    assertClose(json.getAsJsonArray("raw").get(1), 6);
    assertClose(json.get("central"), 2);
    assertClose(json.get("cumulants"), 6);
    assertClose(json.get("l_moments"), 1.0 / 6);
    assertClose(json.get("incomplete"), 2 - 5 / Math.E);
    assertClose(json.get("conditional"), 5);
    assertClose(json.get("residual_life"), 1);
    assertClose(json.get("mgf"), 0.5);
    assertClose(json.get("cf_real"), 0.2);
    assertClose(json.get("cf_imaginary"), 0.4);
    assertThat(json.get("hazard_shape").getAsString()).isEqualTo("constant");
  }

  @Test
  void anOrderStatisticOfATruncatedDistribution() {
    JsonObject json =
        describe("exponential --params 1 --truncate 3,inf --order-statistic 2:5 --format json")
            .json();
    assertClose(json.get("mean"), 3.45);
    assertThat(json.get("hazard_shape").getAsString()).isEqualTo("increasing");
  }

  @Test
  void whatDoesNotExistIsNeverANumber() {
    String command = "lehmann2(loglogistic1) --params 0.5,3";
    JsonObject json = describe(command + " --format json").json();
    assertThat(json.get("variance").getAsString()).isEqualTo("Infinity");
    assertThat(json.get("skewness").isJsonNull()).isTrue();
    assertThat(describe(command).text()).contains("diverges in the upper tail", "S(x) ~ x^(-1.5)");
    assertThat(describe(command + " --format csv").text())
        .contains("variance,,Infinity,0,infinite");
  }

  @Test
  void aValueBeyondTheDoublesIsNamedAsDoubtful() {
    JsonObject json = describe("lognormal --params 0,25 --format json").json();
    assertThat(json.get("variance").isJsonNull()).isTrue();
    assertThat(json.getAsJsonArray("doubtful").toString()).contains("variance");
  }

  @ParameterizedTest
  @CsvSource({
    "--renyi 0, --renyi",
    "--lorenz 2, --lorenz",
    "--central 1.5, --central",
    "--raw 0.5, whole",
    "--order-statistic 6:5, 6:5",
    "--order-statistic 2, 2:5",
    "--truncate 1, two limits",
    "'--truncate 2,1', no probability"
  })
  void badArgumentsAreRefused(String arguments, String cause) {
    assertThat(describe("normal --params 0,1 " + arguments).refusal()).contains(cause);
  }

  private static Run describe(String arguments) {
    return Run.of(Splitter.on(' ').splitToList("describe " + arguments).toArray());
  }

  private static void assertClose(JsonElement actual, double expected) {
    assertThat(actual.getAsDouble()).isCloseTo(expected, withinPercentage(1e-10));
  }
}
