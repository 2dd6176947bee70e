package org.gfamily.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;

class SampleCommandTest {
  private static Run draw(String size, String seed, String format) {
    return Run.of(
        "sample", "weibull", "--params", "2,3", "-n", size, "--seed", seed, "--format", format);
  }

  @Test
  void followsTheDistribution() {
    double[] values =
        draw("1e3", "1", "text").text().lines().mapToDouble(Double::parseDouble).toArray();
    assertThat(values).hasSize(1000);
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovTest(new WeibullDistribution(2, 3), values))
        .isGreaterThan(0.01);
  }

  @Test
  void aSeedGivesTheSameValuesInEveryFormat() {
    String lines = draw("5", "-7", "text").text();
    assertThat(draw("5", "-7", "csv").text()).isEqualTo("value\n" + lines);
    assertThat(draw("5", "-7", "json").json().getAsJsonArray("values").asList())
        .extracting(JsonElement::getAsString)
        .isEqualTo(lines.lines().toList());
    assertThat(draw("5", "8", "text").text()).isNotEqualTo(lines);
  }

  @Test
  void reportsTheSeedThatItPicked() {
    Run first = Run.of("sample", "weibull", "--params", "2,3", "-n", "3");
    assertThat(draw("3", first.err().replaceAll("\\D", ""), "text").text()).isEqualTo(first.text());
  }

  @Test
  void refusesASizePastTheLimit() {
    assertThat(draw("-1", "1", "text").refusal()).contains("between 0 and 10000000");
    assertThat(draw("2e9", "1", "text").refusal()).contains("between 0 and 10000000");
  }
}
