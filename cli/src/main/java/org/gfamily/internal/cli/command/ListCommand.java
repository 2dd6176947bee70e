package org.gfamily.internal.cli.command;

import java.util.List;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Definition;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gfamily list}. */
@Command(
    name = "list",
    header = "List the generators and baselines, one of them, or the parameters of a model.",
    footer = {
      "  gfamily list",
      "  gfamily list Marshall-Olkin",
      "  gfamily list --define my-layers.toml --format json",
      "  gfamily list \"poisson(oll(chen))\""
    })
public final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description =
          "A layer, by its name or long name; or a model, for the order of its parameters.")
  private @Nullable String model;

  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    format.print(model == null ? describe(catalogue()) : describe(model), terminal);
    return ExitStatus.DONE;
  }

  private Document describe(String name) {
    boolean alias = catalogue().aliases().keySet().stream().anyMatch(name::equalsIgnoreCase);
    return catalogue()
        .find(name)
        .filter(layer -> !alias || layer.name().equals(name))
        .map(this::describe)
        .orElseGet(() -> describe(catalogue().model(name)));
  }

  private Document describe(Definition layer) {
    boolean generator =
        catalogue().generators().stream().anyMatch(other -> other.name().equals(layer.name()));
    String kind = generator ? "generator" : "baseline";
    return Document.builder(layer.name())
        .paragraph(
            "The "
                + (layer.title().isEmpty() ? layer.name() : layer.title())
                + " "
                + kind
                + (layer.citation().isEmpty() ? "" : " of " + layer.citation())
                + " has, "
                + (generator ? "over an inner cdf G" : "on " + layer.support())
                + ", the cdf")
        .code(layer.cdf())
        .table(parameters(layer.name(), layer.parameters()))
        .build(json(layer).put("kind", kind));
  }

  private static Document describe(Catalogue catalogue) {
    Table.Builder aliases =
        Table.builder("aliases", "Aliases, in any letter case")
            .column("alias", "Alias")
            .column("model", "Model");
    catalogue.aliases().forEach((alias, name) -> aliases.row(Cell.text(alias), Cell.code(name)));
    return Document.builder("The catalogue")
        .dataTable(allLayers(catalogue))
        .table(generators(catalogue))
        .table(baselines(catalogue))
        .table(aliases.build())
        .paragraph("A model is generators over a baseline, outermost first: poisson(oll(chen)).")
        .build(
            Json.object()
                .put("generators", catalogue.generators().stream().map(ListCommand::json).toList())
                .put("baselines", catalogue.baselines().stream().map(ListCommand::json).toList())
                .put("aliases", catalogue.aliases()));
  }

  private static Table generators(Catalogue catalogue) {
    Table.Builder table =
        Table.builder("generators", "Generators; G is the cdf inside")
            .column("name", "Name")
            .column("parameters", "Parameters")
            .column("cdf", "cdf");
    for (Definition layer : catalogue.generators()) {
      table.row(Cell.code(layer.name()), parameters(layer), Cell.code(layer.cdf()));
    }
    return table.build();
  }

  private static Table baselines(Catalogue catalogue) {
    Table.Builder table =
        Table.builder("baselines", "Baselines")
            .column("name", "Name")
            .column("parameters", "Parameters")
            .column("support", "Support")
            .column("cdf", "cdf");
    for (Definition layer : catalogue.baselines()) {
      table.row(
          Cell.code(layer.name()),
          parameters(layer),
          Cell.text(layer.support()),
          Cell.code(layer.cdf()));
    }
    return table.build();
  }

  private static Table allLayers(Catalogue catalogue) {
    Table.Builder table = Table.builder("layers", "Generators and baselines");
    List.of("name", "kind", "parameters", "support", "cdf", "citation")
        .forEach(key -> table.column(key, key));
    catalogue.generators().forEach(layer -> table.row(row(layer, "generator")));
    catalogue.baselines().forEach(layer -> table.row(row(layer, "baseline")));
    return table.build();
  }

  private static List<Cell> row(Definition layer, String kind) {
    return List.of(
        Cell.code(layer.name()),
        Cell.text(kind),
        parameters(layer),
        Cell.text(layer.support()),
        Cell.code(layer.cdf()),
        Cell.text(layer.citation()));
  }

  private static Cell parameters(Definition layer) {
    return Cell.text(String.join(", ", ranges(layer.parameters())));
  }

  private static Json json(Definition layer) {
    return json(layer.name(), layer.parameters())
        .put("cdf", layer.cdf())
        .put("support", layer.support())
        .put("title", layer.title().isEmpty() ? null : layer.title())
        .put("citation", layer.citation().isEmpty() ? null : layer.citation());
  }

  private static Document describe(Model model) {
    return Document.builder(model.name())
        .table(parameters(model.name(), model.parameters()))
        .build(json(model.name(), model.parameters()));
  }

  private static Table parameters(String name, List<Parameter> parameters) {
    Table.Builder table =
        Table.builder("parameters", "Parameters of " + name + ", in order")
            .column("parameter", "Parameter")
            .column("range", "Range");
    for (Parameter parameter : parameters) {
      String range = parameter.toString();
      table.row(
          Cell.code(parameter.name()),
          Cell.text(range.equals(parameter.name()) ? "any real number" : range));
    }
    return table.build();
  }

  private static Json json(String name, List<Parameter> parameters) {
    return Json.object()
        .put("name", name)
        .put("parameters", parameters.stream().map(Parameter::name).toList())
        .put("ranges", ranges(parameters));
  }

  private static List<String> ranges(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::toString).toList();
  }
}
