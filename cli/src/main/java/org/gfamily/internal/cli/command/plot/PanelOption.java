package org.gfamily.internal.cli.command.plot;

import java.util.List;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --parameter}, in figures that have a panel for each parameter. */
final class PanelOption {
  @Option(
      names = "--parameter",
      paramLabel = "NAME",
      order = 10,
      description = "Where each parameter has a panel, draw only this one.")
  private @Nullable String parameter;

  /** Returns the parameter that the user named, as the model calls it, or else all of these. */
  List<String> chosen(Model model, List<String> all) {
    return parameter == null
        ? all
        : List.of(model.parameters().get(model.indexOf(parameter)).name());
  }
}
