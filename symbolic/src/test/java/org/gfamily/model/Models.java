package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import org.gfamily.distribution.Distribution;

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

  static void assertClose(double actual, double expected, double relativeError) {
    assertThat(actual)
        .isCloseTo(
            expected, within(Double.isFinite(expected) ? relativeError * Math.abs(expected) : 0));
  }
}
