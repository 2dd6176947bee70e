package org.gfamily.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/** The rows of the reference files, and user-defined layers that the tests share. */
final class Reference {
  private static final Catalogue CATALOGUE =
      Catalogue.standard()
          .withDefinitions(
              """
              [generator.sine]
              parameters = []
              cdf = "sin(pi/2*G)"
              [generator.tangent]
              parameters = []
              cdf = "tan(pi/4*G)"
              [generator.arc]
              parameters = ["a > 0"]
              cdf = "atan(a*G)/atan(a)"
              [generator.error-odds]
              parameters = []
              cdf = "erf(G/(1 - G))"
              [generator.root-squared]
              parameters = []
              cdf = "sqrt(G)^2"
              [generator.flat]
              parameters = []
              cdf = "exp(1 - 1/G)"
              [generator.corner]
              parameters = []
              cdf = "G + (0.5 - abs(G - 0.5))/2"
              [generator.by-logit]
              parameters = ["a > 0"]
              cdf = "1/(1 + exp(-a*log(G/(1 - G))))"
              [generator.late-root]
              parameters = []
              cdf = "(G/(2 - G) + G^100.5)/2"
              [generator.box-cox]
              parameters = ["t > -1"]
              cdf = "((1 + t*G)^(1/t) - 1)*(1/((1 + t)^(1/t) - 1))"
              [generator.hidden-factor]
              parameters = []
              cdf = "(9*G - G^3)/((3 - G)*(5 - G))"
              [generator.factorial]
              parameters = []
              cdf = "G*gamma(2 + G)/2"
              """);

  private Reference() {}

  /** A model, its parameters, and the remaining fields of its line. */
  record Row(String model, String parameters, List<String> fields) {
    double number(int field) {
      return Double.parseDouble(fields.get(field));
    }

    @Override
    public String toString() {
      return model + " at " + parameters;
    }
  }

  static List<Row> rows(String file) throws IOException {
    return Files.readAllLines(Path.of("../reference", file)).stream()
        .skip(1)
        .map(line -> Splitter.on('"').splitToList(line))
        .map(
            parts ->
                new Row(
                    parts.get(0).replace(",", ""),
                    parts.get(1),
                    Splitter.on(',').splitToList(parts.get(2).substring(1))))
        .toList();
  }

  static Model model(String name) {
    return CATALOGUE.model(name);
  }

  static double[] numbers(String list) {
    return Splitter.on(',').splitToStream(list).mapToDouble(Double::parseDouble).toArray();
  }

  static Expansion expansion(String model, String parameters) {
    return Expansion.of(model(model), numbers(parameters));
  }

  static SeriesMoments moments(String model, String parameters) {
    return SeriesMoments.of(model(model), numbers(parameters));
  }

  static void assertRelative(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
  }
}
