package org.gfamily.internal.cli.command;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** {@code gfamily derive}. */
@Command(
    name = "derive",
    header = "Derive the density, score and information of a model in closed form.")
public final class DeriveCommand extends Subcommand {
  @Override
  protected ExitStatus run(Terminal terminal) {
    throw new ComputationException("derive is not available yet");
  }
}
