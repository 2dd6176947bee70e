package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

class CompositionPropertiesTest {
  @Provide
  Arbitrary<String> compositions() {
    Arbitrary<String> generator =
        Arbitraries.of(Models.CATALOGUE.generators()).map(Definition::name);
    Arbitrary<String> baseline = Arbitraries.of(Models.CATALOGUE.baselines()).map(Definition::name);
    return Combinators.combine(generator.list().ofMinSize(1).ofMaxSize(3), baseline)
        .as((outer, inner) -> String.join("(", outer) + "(" + inner + ")".repeat(outer.size()));
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void rewritingKeepsTheValueOfTheTypedFormula(
      @ForAll("compositions") String name,
      @ForAll long seed,
      @ForAll @DoubleRange(min = -60, max = 60) double logit) {
    Model model = Models.CATALOGUE.model(name);
    double[] values = Models.randomValues(model, new Random(seed), 1);
    Distribution distribution = model.distribution(values);
    double x = distribution.quantileAtLogit(logit, Double.NaN);
    Assume.that(x > distribution.lowerBound() && x < distribution.upperBound());
    PreciseEvaluator evaluator = PreciseEvaluator.atFractions(Models.point(model, values, x), 60);
    double[] actual = {
      distribution.logCdf(x), distribution.logSurvival(x), distribution.logDensity(x)
    };
    List<Expr> typed = Models.typedLogs(model);
    for (int q = 0; q < actual.length; q++) {
      double expected =
          evaluator.refine(typed.get(q), ball -> ball.isAccurateTo(17), 400).isAccurateTo(17)
              ? evaluator.doubleValue(typed.get(q))
              : Double.NaN;
      Assume.that(!Double.isNaN(expected));
      assertThat(actual[q])
          .isCloseTo(expected, within(1e-10 * Math.abs(expected) + (q == 2 ? 1e-13 : 0)));
    }
  }

  @Property(tries = 40, seed = "2")
  void subModelsAreWhatThePapersSay(
      @ForAll @DoubleRange(min = 0.05, max = 20) double a,
      @ForAll @DoubleRange(min = 0.05, max = 20) double b,
      @ForAll @DoubleRange(min = 0.01, max = 6) double x) {
    Distribution chen = of("chen", a, 0.8);
    assertSame(of("noll(chen)", 1, 1, a, 0.8), chen, x);
    assertSame(of("poisson(chen)", 0, a, 0.8), chen, x);
    assertSame(of("alpha-power(chen)", 1, a, 0.8), chen, x);
    assertSame(of("logarithmic(chen)", 0, a, 0.8), chen, x);
    assertSame(of("oll(chen)", b, a, 0.8), of("noll(chen)", b, b, a, 0.8), x);
    assertSame(of("goll(chen)", b, 1, a, 0.8), of("oll(chen)", b, a, 0.8), x);
    assertSame(of("kw(chen)", a, b, 1, 0.8), of("lehmann2(exp(chen))", b, a, 1, 0.8), x);
    assertSame(of("transmuted(chen)", -1, a, 0.8), of("exp(chen)", 2, a, 0.8), x);
    assertSame(of("transmuted(chen)", 1, a, 0.8), of("lehmann2(chen)", 2, a, 0.8), x);
    assertSame(of("beta(chen)", b, 1, a, 0.8), of("exp(chen)", b, a, 0.8), x);
    assertSame(of("gamma-zb(exponential)", a, 1 / b), of("gamma", a, b), x);
    assertSame(
        of("mo(oehl(loglogistic1))", a, b, 2), of("mo(weibull)", 2 * a, 2, 1 / Math.sqrt(b)), x);
  }

  private static Distribution of(String model, double... values) {
    return Models.CATALOGUE.model(model).distribution(values);
  }

  private static void assertSame(Distribution actual, Distribution expected, double x) {
    Models.assertClose(actual.logCdf(x), expected.logCdf(x), 1e-10);
    Models.assertClose(actual.logSurvival(x), expected.logSurvival(x), 1e-10);
    Models.assertClose(actual.hazard(x), expected.hazard(x), 1e-10);
  }
}
