package org.gfamily.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.series.Reference.assertRelative;
import static org.gfamily.series.Reference.expansion;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.model.Model;
import org.gfamily.series.Convergence.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExpansionTest {
  static List<Reference.Row> reference() throws IOException {
    return Reference.rows("series.csv");
  }

  @ParameterizedTest
  @MethodSource("reference")
  void matchesTheReference(Reference.Row row) {
    Expansion expansion = expansion(row.model(), row.parameters());
    Convergence convergence = expansion.convergence();
    assertThat(convergence.verdict().name()).isEqualToIgnoringCase(row.fields().get(0));
    assertThat(convergence.certain()).isTrue();
    Optional<List<Coefficient>> weights = expansion.weights(Extent.upTo(6));
    if (convergence.verdict() == Verdict.UNDEFINED) {
      assertThat(weights).isEmpty();
      return;
    }
    assertThat(1 / convergence.radius()).isCloseTo(1 / row.number(1), within(1e-7));
    for (int k = 0; k <= 6; k++) {
      assertRelative(weights.orElseThrow().get(k).doubleValue(), row.number(2 + k), 1e-13);
    }
  }

  // The radii are the nearest roots of the denominators, solved by hand.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mo(uniform)                  | 0.5,1      | DIVERGES  | 1            | a pole at G = -1
          mo(uniform)                  | 1.001,1    | CONVERGES | 1001         | a pole
          mo(mo(uniform))              | 1.5,0.4,1  | CONVERGES | 1.5          | a pole at G = -1.5
          oll(oll(uniform))            | 4,0.5,1    | DIVERGES  | 0.7071067812 | 0.5 ± 0.5i
          oll(uniform)                 | 30,1       | DIVERGES  | 0.5006861730 | a pole
          half-logistic(uniform)       | 3,1        | DIVERGES  | 1            | a pole at
          lehmann2(uniform)            | 160.5,1    | CONVERGES | 1            | branch point at G = 1
          lehmann2(mo(uniform))        | 0.5,0.5,1  | CONVERGES | 1            | branch point
          lehmann2(mo(uniform))        | 1.5,0.5,1  | DIVERGES  | 1            | branch point at G = -1
          exp(gamma-zb(uniform))       | 2,0.5,1    | CONVERGES | 1            | branch point at G = 1
          logistic-tx(uniform)         | 2,1        | DIVERGES  | 0.9588510772 | a pole
          oehl(uniform)                | 0.001,1    | DIVERGES  | 0.9999999493 | a pole
          mo(oehl(uniform))            | 0.6,1,1    | CONVERGES | 1            | essential
          exponential-odds(uniform)    | 1,1        | CONVERGES | 1            | essential
          gamma-odds(uniform)          | 2,1        | DIVERGES  | 1            | essential
          weibull-odds(uniform)        | 2,1,1      | DIVERGES  | 1            | essential
          poisson(oll(uniform))        | 1.5,2,1    | DIVERGES  | 0.7071067812 | essential
          sine(uniform)                | 1          | CONVERGES | Infinity     | no singularity
          tangent(uniform)             | 1          | CONVERGES | 2            | a pole at G = 2
          arc(uniform)                 | 2,1        | DIVERGES  | 0.5          | branch point
          arc(uniform)                 | 1,1        | CONVERGES | 1            | branch point
          error-odds(uniform)          | 1          | DIVERGES  | 1            | essential
          by-logit(uniform)            | 2,1        | DIVERGES  | 0.7071067812 | a pole
          hidden-factor(uniform)       | 1          | CONVERGES | 5            | a pole at G = 5
          corner(uniform)              | 1          | DIVERGES  | Infinity     | a corner at G = 0.5
          exponential-odds(exponential-odds(uniform)) | 1,1,1 | DIVERGES | 1 | essential
          """)
  void findsTheNearestSingularity(
      String model, String parameters, Verdict verdict, double radius, String words) {
    Convergence convergence = expansion(model, parameters).convergence();
    assertThat(convergence.verdict()).isEqualTo(verdict);
    assertThat(1 / convergence.radius()).isCloseTo(1 / radius, within(1e-9));
    assertThat(convergence.reason()).contains(words);
    assertThat(convergence.certain()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flat(uniform)      | 1     | essential singularity at G = 0
          gamma-rb(uniform)  | 2,1   | logarithmic
          gamma-zb(uniform)  | 2.5,1 | G^2.5
          late-root(uniform) | 1     | G^100.5
          """)
  void saysWhyThereIsNoSeries(String model, String parameters, String words) {
    Convergence convergence = expansion(model, parameters).convergence();
    assertThat(convergence.verdict()).isEqualTo(Verdict.UNDEFINED);
    assertThat(convergence.reason()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          root-squared(uniform) | 1
          exp(exp(uniform))     | 2,0.5,1
          exp(exp(uniform))     | 3,0.3333333333333333,1
          oll(oll(uniform))     | 2,0.5,1
          poisson(uniform)      | 0,1
          alpha-power(uniform)  | 1,1
          gamma-rb(uniform)     | 1,1
          """)
  void cancelsDownToTheIdentity(String model, String parameters) {
    assertThat(written(expansion(model, parameters), 3)).containsExactly("0", "1", "0", "0");
  }

  @Test
  void rationalWeightsAreExact() {
    assertThat(written(expansion("noll(chen)", "2,0.5,1,1"), 6))
        .containsExactly("0", "0", "1", "1/2", "-5/8", "-11/16", "35/128");
    // I(G; 2, 1/2) = 1 - sqrt(1 - G) (1 + G/2)
    assertThat(written(expansion("beta(uniform)", "2,0.5,1"), 3))
        .containsExactly("0", "0", "3/8", "1/8");
  }

  @Test
  void otherWeightsHaveTheDigitsAskedFor() {
    Extent extent = Extent.upTo(1).withDigits(40);
    assertThat(expansion("sine(uniform)", "1").weights(extent).orElseThrow().get(1))
        .hasToString("1.570796326794896619231321691639751442099");
    // The limit at 0 is (exp(G) - 1) / (e - 1).
    assertThat(expansion("box-cox(uniform)", "0,1").weights(extent).orElseThrow().get(1))
        .hasToString("0.5819767068693264243850020051090115585469");
  }

  @Test
  void expandsTheGammaFunctionWithDoubt() {
    Expansion expansion = expansion("factorial(uniform)", "1");
    double digammaOfTwo = 0.42278433509846713;
    assertRelative(
        expansion.weights(Extent.upTo(2)).orElseThrow().get(2).doubleValue(),
        digammaOfTwo / 2,
        1e-15);
    assertThat(expansion.convergence().certain()).isFalse();
    assertThat(expansion.convergence().radius()).isCloseTo(2, within(0.05));
  }

  @Test
  void findsExactMixturesInRealPowers() {
    assertThat(expansion("exp(shanker)", "33.305,2").exactMixture(10).orElseThrow())
        .extracting(term -> term.weight() + " G^" + term.power().doubleValue())
        .containsExactly("1 G^33.305");
    assertThat(expansion("kw(uniform)", "0.5,3,1").exactMixture(10).orElseThrow())
        .extracting(term -> term.weight() + " G^" + term.power())
        .containsExactly("3 G^1/2", "-3 G^1", "1 G^3/2");
    assertThat(expansion("kw(uniform)", "0.5,2.5,1").exactMixture(10)).isEmpty();
    assertThat(expansion("corner(uniform)", "1").exactMixture(10)).isEmpty();
  }

  @Test
  void expandsOrderStatisticsAndPowers() {
    // The median of three has the cdf 3F^2 - 2F^3.
    assertThat(written(expansion("uniform", "1").orderStatistic(2, 3), 3))
        .containsExactly("0", "0", "3", "-2");
    assertThat(written(expansion("exp(uniform)", "0.5,1").orderStatistic(2, 2), 2))
        .containsExactly("0", "1", "0");
    // (G / (2 - G))^2
    assertThat(written(expansion("mo(uniform)", "2,1").power(2), 4))
        .containsExactly("0", "0", "1/4", "1/4", "3/16");
  }

  @Property(tries = 12, seed = "4")
  void weightsSumToTheCdfNearZero(
      @ForAll @IntRange(max = 7) int outer,
      @ForAll @IntRange(max = 7) int inner,
      @ForAll @IntRange(min = 1, max = 3) int shape) {
    List<String> names =
        List.of(
            "oll", "poisson", "mo", "oehl", "gamma-zb", "gamma-odds", "logistic-tx", "alpha-power");
    Model model = Reference.model(names.get(outer) + "(" + names.get(inner) + "(uniform))");
    double[] values = {shape, 4 - shape, 1};
    List<Coefficient> weights = Expansion.of(model, values).weights(Extent.upTo(24)).orElseThrow();
    double g = 0.01;
    double sum =
        IntStream.rangeClosed(0, 24)
            .mapToDouble(k -> weights.get(k).doubleValue() * Math.pow(g, k))
            .sum();
    assertRelative(sum, model.distribution(values).cdf(g), 1e-12);
  }

  @Test
  void symbolicWeightsTakeTheNumericValues() {
    Model model = Reference.model("mo(oehl(loglogistic1))");
    SymbolicWeights weights = SymbolicWeights.of(model, Map.of(), 5);
    Map<Expr, Double> at = Map.of(Expr.variable("delta"), 0.01, Expr.variable("lambda"), 1.0);
    double[] expected = {0, 50, -2425, 117608.333333333, -5703806.25, 276625000.416667};
    for (int k = 1; k <= 5; k++) {
      Expr formula =
          FormulaParser.parse(weights.terms().get(k).weight().text(), Set.of("delta", "lambda"));
      assertRelative(PreciseEvaluator.atDoubles(at, 30).doubleValue(formula), expected[k], 1e-13);
    }
    assertThat(weights.terms().get(1).weight().latex()).contains("\\frac", "\\lambda", "\\delta");
  }

  @Test
  void symbolicPowersFollowTheParameters() {
    SymbolicWeights weights = SymbolicWeights.of(Reference.model("kw(uniform)"), Map.of(), 2);
    assertThat(weights.wholePowers()).isFalse();
    assertThat(weights.terms()).extracting(term -> term.power().text()).containsExactly("a", "2*a");
    assertThat(weights.terms().get(0).weight().text()).isEqualTo("b");
  }

  private static List<String> written(Expansion expansion, int last) {
    return Lists.transform(
        expansion.weights(Extent.upTo(last)).orElseThrow(), Coefficient::toString);
  }
}
