package org.gfamily.verify;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.verify.claim.Scope;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/**
 * Reads claims files: TOML with a {@code model}, optional definitions and {@code [let]}
 * abbreviations, and {@code [[claim]]} tables with {@code name}, {@code of}, {@code formula} and
 * optionally a {@code model} of their own. The text is untrusted: it is only ever data.
 */
public final class Claims {
  /** The most claims in one file. */
  public static final int MAX_CLAIMS = 500;

  private static final Set<String> FILE_KEYS =
      Sets.union(Definitions.KEYS, Set.of("model", "let", "claim", "title", "citation", "note"));
  private static final Set<String> CLAIM_KEYS = Set.of("name", "of", "formula", "model", "note");

  private Claims() {}

  /**
   * Reads a file about built-in layers and its own.
   *
   * @throws InvalidInputException if it is malformed or passes a limit, with line, key and cause
   */
  public static List<Claim> read(Path file) {
    return read(file, Catalogue.standard());
  }

  /** Reads a file about the layers of a catalogue and its own. */
  public static List<Claim> read(Path file, Catalogue catalogue) {
    return parse(TomlFile.readText(file), file.toString(), catalogue);
  }

  /** Reads the text of a file about built-in layers and its own. */
  public static List<Claim> parse(String toml) {
    return parse(toml, "claims", Catalogue.standard());
  }

  /** Reads the text of a file, which messages call {@code source}. */
  public static List<Claim> parse(String toml, String source, Catalogue catalogue) {
    TomlFile file = TomlFile.parse(toml, source);
    file.allowOnly(FILE_KEYS);
    List<TomlFile> tables = file.tables("claim");
    if (tables.isEmpty() || tables.size() > MAX_CLAIMS) {
      throw file.error(
          "a claims file needs from 1 to "
              + MAX_CLAIMS
              + " tables headed [[claim]], and has "
              + tables.size());
    }
    Catalogue layers = catalogue.withDefinitions(toml, source);
    Optional<Model> common = model(file, layers);
    List<Model> models = tables.stream().map(table -> model(table, layers, common)).toList();
    Scope scope =
        new Scope(
            file.table("let"),
            Stream.concat(common.stream(), models.stream())
                .distinct()
                .map(Composition::of)
                .toList());
    return IntStream.range(0, tables.size())
        .mapToObj(i -> claim(tables.get(i), models.get(i), scope))
        .toList();
  }

  private static Model model(TomlFile claim, Catalogue layers, Optional<Model> common) {
    claim.allowOnly(CLAIM_KEYS);
    return model(claim, layers)
        .or(() -> common)
        .orElseThrow(
            () -> claim.error("the key 'model' is missing, here and at the very top of the file"));
  }

  private static Optional<Model> model(TomlFile table, Catalogue layers) {
    if (!table.has("model")) {
      return Optional.empty();
    }
    String name = table.string("model");
    return Optional.of(table.at("model", () -> layers.model(name)));
  }

  private static Claim claim(TomlFile table, Model model, Scope scope) {
    Composition composition = Composition.of(model);
    String of = table.string("of");
    String formula = table.string("formula");
    Quantity quantity = table.at("of", () -> scope.quantity(of, composition));
    Statement statement =
        table.at("formula", () -> scope.statement(composition, quantity, formula));
    return new Claim(
        table.has("name") ? table.string("name") : quantity.toString(), model, formula, statement);
  }
}
