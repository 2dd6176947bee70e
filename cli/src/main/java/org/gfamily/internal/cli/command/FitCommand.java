package org.gfamily.internal.cli.command;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** {@code gfamily fit}. */
@Command(name = "fit", header = "Fit models to data and compare them.")
public final class FitCommand extends Subcommand {
  @Override
  protected ExitStatus run(Terminal terminal) {
    throw new ComputationException("fit is not available yet");
  }
}
