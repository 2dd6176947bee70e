package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.assertClose;
import static org.gfamily.fit.Cases.numbers;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The 71 rows of the papers' tables, fitted with no starting values. */
class ReferenceFitsTest {
  @TestFactory
  Stream<DynamicTest> everyRow() {
    return Cases.reference("fits.json").stream()
        .map(row -> dynamicTest(row.get("model") + " on " + row.get("data"), () -> check(row)));
  }

  private static void check(JsonObject row) {
    Fit fit = Cases.fit(row.get("model").getAsString(), Cases.data(row.get("data").getAsString()));
    JsonObject supremum = row.getAsJsonObject("supremum");
    String kind = supremum.get("kind").getAsString();
    if (!kind.equals("unbounded")) {
      assertThat(fit.bestLogLikelihood()).isLessThan(supremum.get("loglik").getAsDouble() + 1e-4);
    }
    assertThat(Double.isInfinite(fit.bestLogLikelihood())).isEqualTo(kind.equals("unbounded"));
    if (row.get("regular").isJsonNull()) {
      assertThat(fit.status().code())
          .isEqualTo(fit.model().name().startsWith("gamma-tx") ? "unidentified" : kind);
      assertThat(fit.standardErrors()).isEmpty();
      if (!kind.equals("unbounded")) {
        // Some limits are approached like 1 / log(parameter), and the doubles end at 1e308.
        assertThat(fit.logLikelihood()).isGreaterThan(supremum.get("loglik").getAsDouble() - 0.1);
      }
      return;
    }
    checkMaximum(fit, row.getAsJsonObject("regular"));
    assertThat(fit.status()).isEqualTo(kind.equals("interior") ? Status.INTERIOR : Status.LOCAL);
    assertThat(fit.witness().isPresent()).isEqualTo(fit.status() == Status.LOCAL);
    fit.witness()
        .ifPresent(
            witness ->
                assertThat(witness.logLikelihood())
                    .isGreaterThan(fit.logLikelihood())
                    .isLessThanOrEqualTo(fit.bestLogLikelihood()));
  }

  private static void checkMaximum(Fit fit, JsonObject regular) {
    assertThat(fit.status().isRegular()).isTrue();
    assertThat(fit.logLikelihood()).isCloseTo(regular.get("loglik").getAsDouble(), within(1e-6));
    if (regular.get("condition").getAsDouble() < 1e6) {
      assertClose(fit.values(), 1e-4, numbers(regular.getAsJsonArray("estimates")));
      assertClose(Cases.standardErrors(fit), 1e-3, numbers(regular.getAsJsonArray("se")));
    }
  }
}
