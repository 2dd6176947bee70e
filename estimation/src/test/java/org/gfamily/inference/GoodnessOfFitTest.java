package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfamily.inference.Examples.EIGHT;
import static org.gfamily.inference.Examples.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.gfamily.data.Sample;
import org.gfamily.internal.special.LogNormalCdf;
import org.junit.jupiter.api.Test;

class GoodnessOfFitTest {
  private static GoodnessOfFit againstWeibull(Sample sample, double shape, double scale) {
    return GoodnessOfFit.of(sample, model("weibull").distribution(shape, scale));
  }

  private static Sample steps(int count, double divisor) {
    return Sample.of(IntStream.rangeClosed(1, count).mapToDouble(i -> i / divisor).toArray());
  }

  private static void assertTest(GoodnessOfFit actual, double distance, double p, boolean exact) {
    assertThat(actual.ks()).isCloseTo(distance, within(1e-10));
    // R cuts its asymptotic series off at 1e-6.
    assertThat(actual.ksPValue()).isCloseTo(p, within(exact ? 1e-8 * p : 1e-6));
    assertThat(actual.ksExact()).isEqualTo(exact);
  }

  @Test
  void matchesEveryReferenceFit() throws IOException {
    int checked = 0;
    for (JsonElement element :
        JsonParser.parseString(Files.readString(Path.of("../reference/fits.json")))
            .getAsJsonArray()) {
      JsonObject row = element.getAsJsonObject();
      if (row.get("regular") instanceof JsonObject expected) {
        double[] values =
            expected.getAsJsonArray("estimates").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        GoodnessOfFit actual =
            GoodnessOfFit.of(
                Examples.paperData(row.get("data").getAsString()),
                model(row.get("model").getAsString()).distribution(values));
        assertThat(new double[] {actual.ks(), actual.wStar(), actual.aStar()})
            .as("%s on %s", row.get("model"), row.get("data"))
            .containsExactly(
                new double[] {
                  expected.get("ks").getAsDouble(),
                  expected.get("w_star").getAsDouble(),
                  expected.get("a_star").getAsDouble()
                },
                within(1e-8));
        checked++;
      }
    }
    assertThat(checked).isEqualTo(59);
  }

  @Test
  void kolmogorovSmirnovMatchesR() {
    assertTest(againstWeibull(EIGHT, 2, 4), 0.13646282924, 0.99279237575, true);
    assertTest(againstWeibull(EIGHT, 2, 1.2), 0.79348306138, 6.9208812701e-06, true);
    assertTest(againstWeibull(steps(30, 10), 2, 3.2), 0.41523682868, 3.3766209389e-05, true);
    assertTest(againstWeibull(steps(99, 30), 2, 2), 0.096859518835, 0.29175708074, true);
    // From SciPy's kstwobign: R takes one term of the series here, and is off by 1e-5.
    assertTest(againstWeibull(steps(100, 30), 2, 2), 0.094839316814, 0.32946232322, false);
    assertTest(
        againstWeibull(Sample.of(1, 2, 2, 2, 3, 5, 5, 8), 1, 9),
        0.44875342074,
        0.079739490044,
        false);
  }

  @Test
  void andersonDarlingSurvivesAnOutlier() {
    assertThat(againstWeibull(Sample.of(0.3, 0.6, 0.8, 1, 1.3, 7), 2, 1).aSquared())
        .isCloseTo(7.7690495181, within(1e-9));
    assertThat(againstWeibull(Sample.of(0.3, 0.6, 0.8, 1, 1.3, 700), 2, 1).aStar()).isFinite();
  }

  @Test
  void cramerVonMisesFollowsItsDefinition() {
    GoodnessOfFit goodness =
        GoodnessOfFit.of(Sample.of(0.1, 0.5), model("uniform").distribution(1));
    assertThat(goodness.wSquared()).isCloseTo(1.0 / 24 + 0.15 * 0.15 + 0.25 * 0.25, within(1e-15));
  }

  @Test
  void hasNoNumberWhereNoneExists() {
    assertThat(againstWeibull(Sample.of(7, 7, 7), 2, 7).wStar()).isNaN();
    GoodnessOfFit atTheEnd = GoodnessOfFit.of(EIGHT, model("uniform").distribution(7.3));
    assertThat(atTheEnd.aSquared()).isInfinite();
    assertThat(atTheEnd.aStar()).isNaN();
    assertThat(GoodnessOfFit.of(Examples.fit("exponential", Examples.HEAVILY_CENSORED))).isEmpty();
  }

  @Property(tries = 200, seed = "4")
  void normalScoresInvertTheLogCdf(@ForAll @DoubleRange(min = -3, max = 12) double logDepth) {
    double z = -Math.exp(logDepth);
    double[] jet = new double[3];
    LogNormalCdf.evaluate(z, jet);
    assertThat(NormalScores.ofLog(jet[0])).isCloseTo(z, withinPercentage(1e-10));
  }
}
