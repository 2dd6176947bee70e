package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;

/** The catalogue with published layers added as a user would, and shorthands for tests. */
final class Models {
  static final Catalogue CATALOGUE =
      Catalogue.standard()
          .withDefinitions(Path.of("src/test/resources/org/gfamily/model/published.toml"));

  private Models() {}

  static Distribution distribution(String model, String parameters) {
    return CATALOGUE
        .model(model)
        .distribution(
            Splitter.on(',')
                .omitEmptyStrings()
                .splitToStream(parameters)
                .mapToDouble(Double::parseDouble)
                .toArray());
  }

  /** Returns each parameter's value at a normal deviate of this spread, on its own scale. */
  static double[] randomValues(Model model, Random random, double spread) {
    return model.parameters().stream()
        .mapToDouble(
            parameter -> {
              double deviate = spread * random.nextGaussian();
              if (Double.isInfinite(parameter.lower())) {
                return 2 * deviate;
              }
              return parameter.lower()
                  + (Double.isInfinite(parameter.upper())
                      ? Math.exp(deviate)
                      : (parameter.upper() - parameter.lower()) / (1 + Math.exp(2 * deviate)));
            })
        .toArray();
  }

  /** Returns the parameters and x as exact values of a model's variables. */
  static Map<Expr, BigFraction> point(Model model, double[] values, double x) {
    Map<Expr, BigFraction> point = new HashMap<>(Map.of(Layer.X, new BigFraction(x)));
    for (int i = 0; i < values.length; i++) {
      point.put(Composition.of(model).variables().get(i), new BigFraction(values[i]));
    }
    return point;
  }

  /** Returns log F, log(1 - F) and log f as typed, with no rewriting. */
  static List<Expr> typedLogs(Model model) {
    Expr cdf = Composition.of(model).cdf();
    return List.of(cdf.log(), Expr.ONE.minus(cdf).log(), Derivative.of(cdf, Layer.X).log());
  }

  static void assertClose(double actual, double expected, double relativeError) {
    assertThat(actual)
        .isCloseTo(
            expected, within(Double.isFinite(expected) ? relativeError * Math.abs(expected) : 0));
  }
}
