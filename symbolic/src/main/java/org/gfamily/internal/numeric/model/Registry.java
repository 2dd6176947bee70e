package org.gfamily.internal.numeric.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.text.Spelling;

/**
 * Layers and aliases by name, and the reading of model names.
 *
 * @param aliases model names by acronym
 */
public record Registry(ImmutableMap<String, Layer> layers, ImmutableMap<String, String> aliases) {
  /** The most layers in one model. */
  public static final int MAX_LAYERS = 50;

  public static final Registry EMPTY = new Registry(ImmutableMap.of(), ImmutableMap.of());

  private static final Pattern OPENING = Pattern.compile("\\s*+([^()\\s]*+)\\s*+(\\()?");

  /** Returns the registry behind a public catalogue. */
  public static Registry of(Wrapper<Registry> catalogue) {
    return catalogue.wrapped;
  }

  /** Reads the layers of a user's file, and checks that each is a cdf. Other keys are left. */
  public static Registry read(TomlFile file) {
    Definitions read = Definitions.read(file, false, CdfCheck::fault);
    return new Registry(read.layers(), read.aliases());
  }

  /** Reads the standard catalogue, which the tests have put through the same checks. */
  public static Registry readBuiltIn(TomlFile file) {
    Definitions read = Definitions.read(file, true, layer -> Optional.empty());
    return new Registry(read.layers(), read.aliases());
  }

  /** Adds definitions. A user's layer hides a built-in one, but never another of the user's. */
  public Registry with(Registry more) {
    Map<String, Layer> all = new LinkedHashMap<>(layers);
    for (Layer layer : more.layers.values()) {
      Layer earlier = all.put(layer.name(), layer);
      if (earlier != null && !earlier.builtIn() && !earlier.equals(layer)) {
        throw new InvalidInputException(
            layer.kind().word()
                + "."
                + layer.name()
                + " is already defined differently; rename one of the two");
      }
    }
    return new Registry(
        ImmutableMap.copyOf(all),
        ImmutableMap.<String, String>builder()
            .putAll(aliases)
            .putAll(more.aliases)
            .buildKeepingLast());
  }

  /** Reads a model name such as {@code noll(chen)}. */
  public Composition compose(String name) {
    return compose(name, false);
  }

  /** Reads a model name that may also end in a general baseline, as {@code noll(G)} does. */
  public Composition composeAllowingGeneral(String name) {
    return compose(name, true);
  }

  private Composition compose(String text, boolean generalAllowed) {
    List<String> names = split(text);
    String last = names.remove(names.size() - 1);
    names.addAll(layers.containsKey(last) ? List.of(last) : split(expanded(last)));
    boolean general = names.size() > 1 && names.get(names.size() - 1).equals("G");
    if (general && !generalAllowed) {
      throw new InvalidInputException(
          "only formulas can be derived over a general baseline G; name a baseline, as in "
              + names.get(0)
              + "(weibull)");
    }
    ImmutableList.Builder<Layer> found = ImmutableList.builder();
    for (int i = 0; i < names.size() - (general ? 1 : 0); i++) {
      found.add(
          layer(
              names.get(i),
              i == names.size() - 1 ? Layer.Kind.BASELINE : Layer.Kind.GENERATOR,
              text));
    }
    return new Composition(found.build());
  }

  private String expanded(String name) {
    return aliases.entrySet().stream()
        .filter(alias -> alias.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(name);
  }

  private Layer layer(String name, Layer.Kind kind, String model) {
    Layer layer = layers.get(name);
    if (layer == null) {
      List<String> known = new ArrayList<>();
      layers.values().stream()
          .filter(other -> other.kind() == kind)
          .forEach(other -> known.add(other.name()));
      if (kind == Layer.Kind.BASELINE) {
        known.addAll(aliases.keySet());
      }
      String suggestion = meant(model).orElseGet(() -> Spelling.suggestion(name, known));
      throw new InvalidInputException(
          "unknown "
              + kind.word()
              + " '"
              + name
              + "'"
              + (suggestion.isEmpty() ? "; 'gfamily list' shows the known ones" : suggestion));
    }
    if (layer.kind() != kind) {
      throw new InvalidInputException(
          kind == Layer.Kind.BASELINE
              ? name + " is a generator and needs a baseline, as in " + name + "(weibull)"
              : name + " is a baseline and takes nothing in brackets");
    }
    return layer;
  }

  private Optional<String> meant(String model) {
    return LayerNames.model(model, layers.values()).map(meant -> "; did you mean '" + meant + "'?");
  }

  private List<String> split(String text) {
    List<String> names = new ArrayList<>();
    Matcher part = OPENING.matcher(text);
    int position = 0;
    do {
      if (!part.region(position, text.length()).lookingAt()
          || !Layer.NAME.matcher(part.group(1)).matches()) {
        throw malformed(text, "expected the name of a layer at position " + (position + 1));
      }
      names.add(part.group(1));
      position = part.end();
      if (names.size() > MAX_LAYERS) {
        throw new InvalidInputException("a model may have at most " + MAX_LAYERS + " layers");
      }
    } while (part.group(2) != null);
    if (!text.substring(position).replaceAll("\\s", "").equals(")".repeat(names.size() - 1))) {
      throw malformed(
          text,
          names.size() == 1
              ? "unexpected text at position " + (position + 1)
              : "expected " + (names.size() - 1) + " closing ')' at position " + (position + 1));
    }
    return names;
  }

  private InvalidInputException malformed(String text, String cause) {
    String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
    return new InvalidInputException(
        "cannot read the model '"
            + shown
            + "': "
            + cause
            + meant(text).orElse("; a model looks like noll(chen)"));
  }
}
