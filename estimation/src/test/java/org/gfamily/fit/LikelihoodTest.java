package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.numbers;
import static org.gfamily.fit.Cases.sample;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Expected values are from mpmath, or in closed form. */
class LikelihoodTest {
  /** Every kind of row, with counts and entry times. */
  static final Sample MIXED = sample("2*3 5@2 3*6+ 8+@4 0:1.5 2*2:4 7:9@1 -Infinity:2.5@1");

  @TestFactory
  Stream<DynamicTest> matchesTheReferenceDerivatives() {
    return Cases.reference("derivatives.json").stream()
        .map(row -> dynamicTest(row.get("model") + " at " + row.get("params"), () -> check(row)));
  }

  private static void check(JsonObject row) {
    Likelihood likelihood =
        Likelihood.of(
            model(row.get("model").getAsString()), Sample.of(numbers(row.getAsJsonArray("data"))));
    double[] at =
        Splitter.on(',')
            .splitToStream(row.get("params").getAsString())
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertClose(
        new double[] {likelihood.logLikelihood(at)}, 1e-10, row.get("loglik").getAsDouble());
    assertClose(likelihood.score(at), 1e-8, numbers(row.getAsJsonArray("score")));
    double[][] information = likelihood.information(at);
    for (int i = 0; i < at.length; i++) {
      assertClose(
          information[i], 1e-8, numbers(row.getAsJsonArray("information").get(i).getAsJsonArray()));
    }
  }

  @Test
  void takesCensoringCountsAndTruncation() {
    Likelihood likelihood = Likelihood.of(model("weibull"), MIXED);
    assertThat(likelihood.logLikelihood(2, 5)).isCloseTo(-20.18149938168288, within(1e-11));
    assertClose(likelihood.score(2, 5), 1e-11, -2.989673019886473, 1.253781864184046);
    assertClose(likelihood.information(2, 5)[0], 1e-11, 2.942253893029435, -1.672365327375203);
    assertClose(likelihood.information(2, 5)[1], 1e-11, -1.672365327375203, 2.005334813616978);
  }

  @Test
  void formsAnIntervalFromTheNearerTail() {
    Likelihood far = Likelihood.of(model("exponential"), sample("1000:1001"));
    assertThat(far.logLikelihood(1)).isCloseTo(-1000 + Math.log1p(-Math.exp(-1)), within(1e-10));
    Likelihood near = Likelihood.of(model("weibull"), sample("1e-200:2e-200"));
    assertThat(near.logLikelihood(2, 1)).isCloseTo(Math.log(3) - 400 * Math.log(10), within(1e-10));
  }

  @Test
  void holdsAtARemovableLimitAndAClosedEnd() {
    Sample sample = sample("0.5 2");
    Likelihood poisson = Likelihood.of(model("poisson(exponential)"), sample);
    double sumOfCdfs = 2 - Math.exp(-0.5) - Math.exp(-2);
    assertClose(poisson.score(0, 1), 1e-9, sumOfCdfs - 1, 2 - 2.5);
    assertThat(poisson.information(0, 1)[0][0]).isCloseTo(2.0 / 12, within(1e-10));
    // At t = 1 the model is an exponential with twice the rate.
    Likelihood transmuted = Likelihood.of(model("transmuted(exponential)"), sample);
    assertThat(transmuted.logLikelihood(1, 1)).isCloseTo(2 * Math.log(2) - 5, within(1e-10));
    assertClose(transmuted.score(1, 1), 1e-8, 2 - (Math.exp(0.5) + Math.exp(2)) / 2, 2 - 5);
  }

  @Test
  void allowsForASupportThatMoves() {
    Likelihood likelihood = Likelihood.of(model("uniform"), sample("1 3 2:9 0.5+"));
    assertThat(likelihood.logLikelihood(4))
        .isCloseTo(Math.log(1.0 / 16 * 0.5 * 0.875), within(1e-12));
    assertThat(likelihood.logLikelihood(2.5)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> likelihood.score(2.5)).hasMessageContaining("has no derivatives");
  }

  @Test
  void refusesValuesThatDoNotSuitTheModel() {
    Likelihood likelihood = Likelihood.of(model("weibull"), sample("1 2"));
    assertThatThrownBy(() -> likelihood.score(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("shape");
    assertThatThrownBy(() -> likelihood.logLikelihood(1, -2)).hasMessageContaining("scale > 0");
  }
}
