package org.gfamily.algebra;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Definition;

/** The catalogue, with some layers of a user's added. */
final class TestLayers {
  static final Catalogue CATALOGUE = load();

  private TestLayers() {}

  private static Catalogue load() {
    try {
      return Catalogue.standard()
          .withDefinitions(
              Resources.toString(
                  Resources.getResource(TestLayers.class, "layers.toml"), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> generators() {
    return CATALOGUE.generators().stream().map(Definition::name).toList();
  }

  static List<String> baselines() {
    return CATALOGUE.baselines().stream().map(Definition::name).toList();
  }

  /** Each baseline under a generator, and each generator within another. */
  static Stream<String> models() {
    return Stream.concat(
        baselines().stream().map(baseline -> "lehmann2(" + baseline + ")"),
        generators().stream().map(generator -> "exp(" + generator + "(exponential))"));
  }
}
