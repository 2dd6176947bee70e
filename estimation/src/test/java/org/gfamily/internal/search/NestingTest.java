package org.gfamily.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
  private static final Catalogue CATALOGUE =
      Catalogue.standard()
          .withDefinitions(
              """
              [generator.cubed]
              parameters = ["k > 0"]
              cdf = "G^(k/3)"
              """);

  @ParameterizedTest
  @CsvSource({
    "oll(chen), noll(chen), gamma = delta, INTERIOR",
    "exponential, weibull, shape = 1, INTERIOR",
    "rayleigh, weibull, shape = 2, INTERIOR",
    "weibull, poisson(weibull), beta = 0, INTERIOR",
    "exp(chen), transmuted(exp(chen)), t = 0, INTERIOR",
    "normal, cubed(normal), k = 3, INTERIOR",
    "exponential, gompertz, shape = 0, BOUNDARY",
    "exponential, kw(exponential), a = 1, RIDGE"
  })
  void findsTheConstraint(
      String smaller, String larger, String constraint, Embedding.Position position) {
    Nesting nesting = nesting(smaller, larger).orElseThrow();
    assertThat(nesting.constraints()).contains(constraint);
    assertThat(nesting.position()).isEqualTo(position);
  }

  @ParameterizedTest
  @CsvSource({
    "weibull, noll(chen)",
    "weibull, gamma",
    "exponential, lomax",
    "normal, exp(weibull)",
    "weibull, exponential"
  })
  void rejectsWhatIsOnlyClose(String smaller, String larger) {
    assertThat(nesting(smaller, larger)).isEmpty();
  }

  private static Optional<Nesting> nesting(String smaller, String larger) {
    return Nesting.of(
        new Problem(CATALOGUE.model(smaller), Criterion.ML, Map.of()),
        new Problem(CATALOGUE.model(larger), Criterion.ML, Map.of()));
  }
}
