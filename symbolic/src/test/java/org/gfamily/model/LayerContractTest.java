package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.evaluate.CheckedProgram;
import org.gfamily.internal.numeric.evaluate.Tolerance;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.numeric.stable.LogForms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every layer must do, built in or typed by a user. The comparison of derivatives with Symja's
 * is in the tests of the only package that may import Symja.
 */
@ParameterizedClass
@MethodSource("models")
class LayerContractTest {
  private static final double[] TAILS = {1e-60, 1e-12, 1e-3, 0.2, 0.5};
  private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

  private final Model model;
  private final double[] values;
  private final Distribution distribution;

  LayerContractTest(String name) {
    model = Models.CATALOGUE.model(name);
    values = Models.randomValues(model, new Random(name.hashCode()), 0.5);
    distribution = model.distribution(values);
  }

  static Stream<String> models() {
    return Stream.concat(
        Models.CATALOGUE.generators().stream().map(generator -> generator.name() + "(weibull)"),
        Models.CATALOGUE.baselines().stream().map(Definition::name));
  }

  @Test
  void densityIntegratesToTheCdf() {
    for (int percent = 5; percent < 95; percent += 5) {
      double from = distribution.quantile(percent / 100.0);
      double to = distribution.quantile((percent + 5) / 100.0);
      assertThat(GAUSS.legendre(60, from, to).integrate(distribution::density))
          .isCloseTo(0.05, within(1e-10));
    }
  }

  @Test
  void tailsSumToOne() {
    for (double p : TAILS) {
      for (double x : new double[] {distribution.quantile(p), distribution.upperQuantile(p)}) {
        assertThat(distribution.cdf(x) + distribution.survival(x)).isCloseTo(1, within(1e-10));
      }
    }
  }

  @Test
  void quantilesInvert() {
    // Next to an end other than 0, the doubles are too coarse to hit a tiny probability.
    for (double p : TAILS) {
      double low = distribution.quantile(p);
      assertThat(p)
          .isBetween(
              distribution.cdf(Math.nextDown(low)) * (1 - 1e-10),
              distribution.cdf(Math.nextUp(low)) * (1 + 1e-10));
      double high = distribution.upperQuantile(p);
      assertThat(p)
          .isBetween(
              distribution.survival(Math.nextUp(high)) * (1 - 1e-10),
              distribution.survival(Math.nextDown(high)) * (1 + 1e-10));
    }
    assertThat(distribution.quantile(0)).isEqualTo(distribution.lowerBound());
    assertThat(distribution.upperQuantile(0)).isEqualTo(distribution.upperBound());
  }

  @Test
  void samplesAreSeededAndFollowTheCdf() {
    double[] sample = distribution.sample(200, 7);
    assertThat(distribution.sample(200, 7)).isEqualTo(sample);
    double[] uniform = Arrays.stream(sample).map(distribution::cdf).toArray();
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new UniformRealDistribution(), uniform))
        .isLessThan(1.63 / Math.sqrt(200));
  }

  @Test
  void passesTheCheckOfUsersDefinitionsWhenWrittenOut() {
    List<Layer> layers = Composition.of(model).layers();
    Model reread =
        Catalogue.standard()
            .withDefinitions(Definitions.write(layers.stream().limit(1)))
            .model(model.name());
    double median = distribution.quantile(0.5);
    Models.assertClose(
        reread.distribution(values).density(median), distribution.density(median), 1e-10);
  }

  @Test
  void derivativesAgreeWithDifferencesOfTheTypedFormulaInBigFloats() {
    Composition composition = Composition.of(model);
    LogForms forms = composition.logForms();
    List<Expr> stable = List.of(forms.logCdf(), forms.logSurvival(), forms.logDensity());
    double[] places = {
      distribution.quantile(1e-4), distribution.quantile(0.4), distribution.upperQuantile(0.03)
    };
    for (int q = 0; q < stable.size(); q++) {
      double[][] exact =
          CheckedProgram.compile(
                  Derivative.upTo(2, stable.get(q), composition.variables()),
                  composition.variables(),
                  List.of(Layer.X))
              .evaluate(values, Tolerance.of(1e-13, 1e-9), places);
      List<Expr> differences = differences(Models.typedLogs(model).get(q), composition.variables());
      for (int row = 0; row < places.length; row++) {
        PreciseEvaluator evaluator =
            PreciseEvaluator.atFractions(Models.point(model, values, places[row]), 70);
        for (int k = 0; k < exact.length; k++) {
          double expected =
              evaluator
                  .refine(differences.get(k), ball -> ball.radius().doubleValue() < 1e-14)
                  .doubleValue();
          assertThat(exact[k][row])
              .as("quantity %d, derivative %d, at %s", q, k, places[row])
              .isCloseTo(expected, within(1e-12 + 1e-8 * Math.abs(expected)));
        }
      }
    }
  }

  /** Forward differences with a step of 1e-22, in the order of {@link Derivative#upTo}. */
  private static List<Expr> differences(Expr expr, List<Expr> variables) {
    List<Expr> all = new ArrayList<>(List.of(expr));
    variables.forEach(variable -> all.add(difference(expr, variable)));
    for (int row = 0; row < variables.size(); row++) {
      for (int column = 0; column <= row; column++) {
        all.add(difference(all.get(1 + column), variables.get(row)));
      }
    }
    return all;
  }

  private static Expr difference(Expr expr, Expr variable) {
    Expr step = Expr.number(new BigFraction(1, 10).pow(22));
    return Graphs.substitute(expr, Map.of(variable, variable.plus(step))).minus(expr).over(step);
  }
}
