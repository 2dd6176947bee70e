package org.gfamily.model;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.numeric.model.LayerNames;
import org.gfamily.internal.numeric.model.Registry;
import org.gfamily.internal.numeric.model.Wrapper;

/**
 * An immutable set of generators and baselines, from which models are composed by name.
 *
 * <pre>{@code
 * Model model = Catalogue.standard().model("noll(chen)");
 * }</pre>
 */
public final class Catalogue extends Wrapper<Registry> {
  private static final Supplier<Catalogue> STANDARD = Suppliers.memoize(Catalogue::readStandard);

  private Catalogue(Registry registry) {
    super(registry);
  }

  /** Returns the built-in layers. */
  public static Catalogue standard() {
    return STANDARD.get();
  }

  private static Catalogue readStandard() {
    try {
      String text =
          Resources.toString(
              Resources.getResource(Catalogue.class, "catalogue.toml"), StandardCharsets.UTF_8);
      return new Catalogue(Registry.readBuiltIn(TomlFile.parse(text, "the built-in catalogue")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns this catalogue with the layers of a TOML file added. They hide built-in layers of the
   * same name.
   *
   * @throws InvalidInputException if the file cannot be read, or a formula in it is no cdf
   */
  public Catalogue withDefinitions(Path file) {
    return withDefinitions(TomlFile.readText(file), file.toString());
  }

  /** Returns this catalogue with layers added from TOML text. */
  public Catalogue withDefinitions(String toml) {
    return withDefinitions(toml, "definitions");
  }

  /**
   * Returns this catalogue with layers added from TOML text, which messages call {@code source}.
   */
  public Catalogue withDefinitions(String toml, String source) {
    TomlFile file = TomlFile.parse(toml, source);
    // A claims file may carry definitions, and serves here as well.
    if (!file.has("claim")) {
      file.allowOnly(Definitions.KEYS);
    }
    Registry added = Registry.read(file);
    if (added.equals(Registry.EMPTY) && !file.has("claim")) {
      throw file.error(
          "defines nothing; a definition starts with [baseline.NAME] or [generator.NAME]");
    }
    try {
      return new Catalogue(Registry.of(this).with(added));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns a model: generators over a baseline, outermost first, as in {@code poisson(oll(ghn))},
   * or an alias in any letter case.
   *
   * @throws InvalidInputException if the name is malformed or unknown, with a suggestion
   */
  public Model model(String name) {
    return new Model(Registry.of(this).compose(name));
  }

  /** Returns the generators, in the order of their definition. */
  public List<Definition> generators() {
    return definitions(Layer.Kind.GENERATOR);
  }

  /** Returns the baselines, in the order of their definition. */
  public List<Definition> baselines() {
    return definitions(Layer.Kind.BASELINE);
  }

  /** Returns the generator or baseline of this name, or of this long name in any letter case. */
  public Optional<Definition> find(String name) {
    return Optional.ofNullable(Registry.of(this).layers().get(name))
        .or(() -> LayerNames.find(name, Registry.of(this).layers().values()))
        .map(Definition::new);
  }

  /** Returns the models that acronyms such as {@code NOLL-Ch} stand for. */
  public Map<String, String> aliases() {
    return Registry.of(this).aliases();
  }

  private List<Definition> definitions(Layer.Kind kind) {
    return Registry.of(this).layers().values().stream()
        .filter(layer -> layer.kind() == kind)
        .map(Definition::new)
        .toList();
  }
}
