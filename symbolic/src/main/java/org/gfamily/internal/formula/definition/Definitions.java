package org.gfamily.internal.formula.definition;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.tomlj.Toml;

/**
 * The layers and aliases of one file, and the TOML format that defines them.
 *
 * @param aliases model names by acronym
 */
public record Definitions(
    ImmutableMap<String, Layer> layers, ImmutableMap<String, String> aliases) {
  /** The keys that definitions take at the top of a file. */
  public static final ImmutableSet<String> KEYS = ImmutableSet.of("generator", "baseline", "alias");

  /** The most parameters of one layer. */
  public static final int MAX_PARAMETERS = 12;

  /** The most operations in a layer's cdf, with every abbreviation written out. */
  public static final int MAX_SIZE = 2000;

  private static final ImmutableList<String> FORMS = ImmutableList.of("cdf", "sf", "cumhazard");

  /**
   * Reads the layers of a file. Other keys are left.
   *
   * @param faults says why a layer is no distribution, if it is none
   */
  public static Definitions read(
      TomlFile file, boolean builtIn, Function<Layer, Optional<String>> faults) {
    Map<String, Layer> layers = new LinkedHashMap<>();
    for (Layer.Kind kind : Layer.Kind.values()) {
      TomlFile section = file.table(kind.word());
      for (String name : section.keys()) {
        if (!Layer.NAME.matcher(name).matches() || name.equals("G")) {
          throw section.error(
              name,
              "a layer's name is a letter, then up to 63 letters, digits, '-' or '_', and is not G");
        }
        if (layers.put(name, layer(name, kind, section.table(name), builtIn, faults)) != null) {
          throw section.error(name, "a generator and a baseline cannot share a name");
        }
      }
    }
    TomlFile aliases = file.table("alias");
    return new Definitions(
        ImmutableMap.copyOf(layers),
        aliases.keys().stream().collect(ImmutableMap.toImmutableMap(key -> key, aliases::string)));
  }

  private static Layer layer(
      String name,
      Layer.Kind kind,
      TomlFile table,
      boolean builtIn,
      Function<Layer, Optional<String>> faults) {
    Set<String> keys = Sets.newHashSet("parameters", "let", "title", "citation");
    keys.addAll(FORMS);
    if (kind == Layer.Kind.BASELINE) {
      keys.add("support");
    }
    table.allowOnly(keys);
    List<String> given = FORMS.stream().filter(table::has).toList();
    if (given.size() != 1) {
      throw table.error("give exactly one of cdf, sf and cumhazard");
    }
    String form = given.get(0);

    ImmutableList<Parameter> parameters = parameters(table);
    Set<String> names = new LinkedHashSet<>(parameters.stream().map(Parameter::name).toList());
    List<End> support =
        kind == Layer.Kind.GENERATOR
            ? List.of(End.at(Expr.ZERO), End.at(Expr.ONE))
            : support(table, names);
    names.add(kind.argument().name());
    Abbreviations let = new Abbreviations(table.table("let"), names, FormulaParser::parse);
    String text = table.string(form);
    Expr typed = table.at(form, () -> let.expand(let.parse(text)));
    if (typed.treeSize() > MAX_SIZE) {
      throw table.error(
          form, "written out, the formula passes the limit of " + MAX_SIZE + " operations");
    }
    Expr cdf =
        switch (form) {
          case "cdf" -> typed;
          case "sf" -> Expr.of(Op.SUBTRACT, Expr.ONE, typed);
          default -> Expr.of(Op.SUBTRACT, Expr.ONE, typed.negate().exp());
        };
    if (hasVaryingShape(cdf, kind.argument())) {
      throw table.error(
          form, "the shapes of gammaP, gammaQ and betaI must not depend on " + kind.argument());
    }
    for (Parameter parameter : parameters) {
      if (!Graphs.contains(cdf, Expr.variable(parameter.name()))) {
        throw table.error("parameters", "the " + form + " does not use " + parameter.name());
      }
    }
    Layer layer =
        new Layer(
            name,
            kind,
            parameters,
            cdf,
            support.get(0),
            support.get(1),
            table.has("title") ? table.string("title") : "",
            table.has("citation") ? table.string("citation") : "",
            builtIn);
    faults
        .apply(layer)
        .ifPresent(
            fault -> {
              throw table.error(form, "not a distribution: " + fault);
            });
    return layer;
  }

  /** The density would hold a derivative in a shape, and the information a third one. */
  private static boolean hasVaryingShape(Expr cdf, Expr argument) {
    return Graphs.nodes(List.of(cdf)).stream()
        .flatMap(
            node ->
                Functions.find(node.operation()).stream()
                    .flatMap(function -> function.shapes(node.args()).stream()))
        .anyMatch(shape -> Graphs.contains(shape, argument));
  }

  private static ImmutableList<Parameter> parameters(TomlFile table) {
    List<String> declarations = table.strings("parameters");
    if (declarations.size() > MAX_PARAMETERS) {
      throw table.error("parameters", "a layer may have at most " + MAX_PARAMETERS + " parameters");
    }
    ImmutableList<Parameter> parameters =
        table.at(
            "parameters",
            () ->
                declarations.stream().map(ParameterDeclaration::parse).collect(toImmutableList()));
    Set<String> taken = Sets.newHashSet("x", "G", "pi");
    for (Parameter parameter : parameters) {
      if (!taken.add(parameter.name())) {
        throw table.error(
            "parameters",
            "the name "
                + parameter.name()
                + " is taken; x, G and pi are reserved, and each parameter needs its own");
      }
    }
    return parameters;
  }

  private static List<End> support(TomlFile table, Set<String> parameters) {
    if (!table.has("support")) {
      return List.of(End.at(Expr.ZERO), End.INFINITE);
    }
    List<String> ends = table.strings("support");
    if (ends.size() != 2) {
      throw table.error("support", "expected two ends, as in [\"0\", \"inf\"]");
    }
    return table.at(
        "support",
        () -> List.of(end(ends.get(0), "-", parameters), end(ends.get(1), "\\+?", parameters)));
  }

  private static End end(String text, String sign, Set<String> parameters) {
    return text.strip().replace('−', '-').matches(sign + "(?i:inf|infinity|∞)")
        ? End.INFINITE
        : End.at(FormulaParser.parse(text, parameters));
  }

  /** Returns TOML that defines these layers again. */
  public static String write(Stream<Layer> layers) {
    return layers.map(Definitions::write).collect(joining("\n"));
  }

  private static String write(Layer layer) {
    String support =
        layer.kind() == Layer.Kind.GENERATOR
            ? ""
            : "support = ["
                + quoted(layer.lower().formula().map(Expr::toString).orElse("-inf"))
                + ", "
                + quoted(layer.upper().formula().map(Expr::toString).orElse("inf"))
                + "]\n";
    return "["
        + layer.kind().word()
        + "."
        + quoted(layer.name())
        + "]\n"
        + layer.parameters().stream()
            .map(Definitions::quoted)
            .collect(joining(", ", "parameters = [", "]\n"))
        + support
        + "cdf = "
        + quoted(layer.cdf())
        + "\n";
  }

  private static String quoted(Object value) {
    return "\"" + Toml.tomlEscape(value.toString()) + "\"";
  }
}
