package org.gfamily.internal.cli.command.plot;

import java.util.List;
import org.gfamily.error.InvalidInputException;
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

  /** Returns the free parameter that the user named, as the model calls it, or else all. */
  List<String> chosen(Model model, List<String> free) {
    if (parameter == null) {
      return free;
    }
    String name = model.parameters().get(model.indexOf(parameter)).name();
    if (!free.contains(name)) {
      throw new InvalidInputException("--parameter: " + name + " is fixed");
    }
    return List.of(name);
  }
}
