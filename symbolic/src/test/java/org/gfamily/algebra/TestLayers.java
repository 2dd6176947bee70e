package org.gfamily.algebra;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.gfamily.model.Catalogue;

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
}
