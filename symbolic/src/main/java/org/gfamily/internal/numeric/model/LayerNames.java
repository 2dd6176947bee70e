package org.gfamily.internal.numeric.model;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.parser.Alphabet;

/** Finds layers by the names that papers give them, to advise on a name that is not known. */
public final class LayerNames {
  /** Longer names are no paper's, and the search grows fast with their length. */
  private static final int MOST_WORDS = 12;

  private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf("-–_() ")).omitEmptyStrings();

  private LayerNames() {}

  /** Returns the layer with this name or title, whatever the letter case, accents and hyphens. */
  public static Optional<Layer> find(String name, Collection<Layer> layers) {
    List<String> wanted = words(name);
    return layers.stream()
        .filter(layer -> !wanted.isEmpty() && isCalled(layer, wanted))
        .findFirst();
  }

  /**
   * Returns the model that a run of names and titles means: kw(weibull) for Kumaraswamy-Weibull.
   */
  static Optional<String> model(String text, Collection<Layer> layers) {
    List<String> words = words(text);
    return words.size() > MOST_WORDS ? Optional.empty() : model(words, layers);
  }

  private static Optional<String> model(List<String> words, Collection<Layer> layers) {
    for (int length = words.size(); length > 0; length--) {
      List<String> rest = words.subList(length, words.size());
      Layer.Kind kind = rest.isEmpty() ? Layer.Kind.BASELINE : Layer.Kind.GENERATOR;
      for (Layer layer : layers) {
        if (layer.kind() == kind && isCalled(layer, words.subList(0, length))) {
          Optional<String> found =
              rest.isEmpty()
                  ? Optional.of(layer.name())
                  : model(rest, layers).map(inner -> layer.name() + "(" + inner + ")");
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isCalled(Layer layer, List<String> words) {
    return words(layer.name()).equals(words) || words(layer.title()).equals(words);
  }

  private static List<String> words(String name) {
    return WORDS
        .splitToStream(name)
        .map(word -> Alphabet.ascii(word).toLowerCase(Locale.ROOT))
        .toList();
  }
}
