package org.gfamily.series;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.Collection;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The part of the functions' contract that concerns series. */
class FunctionSeriesTest {
  static Collection<FormulaFunction> functions() {
    return Functions.byName().values();
  }

  /** The generator is a stretch of the function, a quarter as long as its series reaches. */
  @ParameterizedTest
  @MethodSource("functions")
  void theWeightsSumToTheGenerator(FormulaFunction function) {
    String from = Double.isNaN(function.inDoubles().apply(0.25, 0.25, 0.25)) ? "5/4" : "1/4";
    String cdf =
        "(%s - %s)/(%s - %2$s)"
            .formatted(
                call(function, from + " + G/16"),
                call(function, from),
                call(function, from + " + 1/16"));
    Model model = model(cdf);
    Expansion expansion = Expansion.of(model, 1);

    double sum = 0;
    for (Coefficient weight : Lists.reverse(expansion.weights(Extent.upTo(16)).orElseThrow())) {
      sum = sum / 2 + weight.doubleValue();
    }

    assertThat(sum).isCloseTo(model.distribution(1).cdf(0.5), within(1e-12));
  }

  /** The arcsine has its branch points at ±1, and asinh at ±i. */
  @ParameterizedTest
  @CsvSource({"asin(G/2)/asin(1/2), 2", "asinh(2*G)/asinh(2), 0.5"})
  void singularitiesAreFoundThroughADefinition(String cdf, double radius) {
    assertThat(Expansion.of(model(cdf), 1).convergence().radius()).isCloseTo(radius, within(1e-9));
  }

  private static Model model(String cdf) {
    return Catalogue.standard()
        .withDefinitions("[generator.own]\nparameters = []\ncdf = '" + cdf + "'")
        .model("own(uniform)");
  }

  private static String call(FormulaFunction function, String z) {
    return function.arguments().stream()
        .map(name -> name.equals("z") ? z : "3/2")
        .collect(joining(", ", function.symbol() + "(", ")"));
  }
}
