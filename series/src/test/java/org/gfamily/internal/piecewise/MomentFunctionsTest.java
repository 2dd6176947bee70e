package org.gfamily.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentFunctionsTest {
  private static MomentFunctions functions(String model) {
    return MomentFunctions.of(Composition.of(Catalogue.standard().model(model)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lehmann2(exponential) | 0.3 | 2 | 2 | 0 | 2/(a*b)^2
          lehmann2(exponential) | 0.3 | 2 | 1 | 2 | 1/(6*a*b)
          exp(uniform)          | 0.4 | 3 | 2 | 0 | a*b^2/(a + 2)
          lehmann2(uniform)     | 0.1 | 3 | 1 | 0 | b/(a + 1)
          mo(exponential)       | 3   | 2 | 1 | 0 | a*log(a)/((a - 1)*b)
          gamma-zb(exponential) | 2.5 | 2 | 2 | 0 | a*(a + 1)/b^2
          pareto                | 3   | 2 | 1 | 1 | a*b/((a - 1)*(2*a - 1))
          normal                | -1  | 2 | 3 | 0 | a^3 + 3*a*b^2
          """)
  void hasTheDerivativesOfTheClosedForm(
      String model, double a, double b, int order, int degree, String closedForm) {
    Functional functional = degree == 0 ? Functional.raw(order) : Functional.lMoment(degree + 1);
    double[] found =
        functions(model).at(new double[] {a, b}, List.of(functional), true).orElseThrow()[0];
    List<Expr> variables = List.of(Expr.variable("a"), Expr.variable("b"));
    PreciseEvaluator exact =
        PreciseEvaluator.atDoubles(Map.of(variables.get(0), a, variables.get(1), b), 30);
    List<Expr> expected =
        Derivative.upTo(2, FormulaParser.parse(closedForm, Set.of("a", "b")), variables);
    for (int i = 0; i < expected.size(); i++) {
      double value = exact.doubleValue(expected.get(i));
      assertThat(found[i])
          .as("partial %d", i)
          .isCloseTo(value, within(1e-8 * (1 + Math.abs(value))));
    }
  }

  @Test
  void passesThroughARemovableLimit() {
    // To first order in beta the cdf is G - beta G (1 - G) / 2, so the mean gains beta / 4.
    double[] mean =
        functions("poisson(exponential)")
            .at(new double[] {0, 1}, List.of(Functional.raw(1)), true)
            .orElseThrow()[0];
    assertThat(mean[1]).isCloseTo(0.25, within(1e-10));
  }

  @Test
  void isEmptyWhereAMomentIsInfinite() {
    assertThat(functions("lomax").at(new double[] {1.5, 1}, List.of(Functional.raw(2)), true))
        .isEmpty();
  }
}
