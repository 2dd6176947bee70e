package org.gfamily.internal.cli.command;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** {@code gfamily series}. */
@Command(
    name = "series",
    header = "Expand a model as a mixture of Exp-G terms, and say whether it converges.")
public final class SeriesCommand extends Subcommand {
  @Override
  protected ExitStatus run(Terminal terminal) {
    throw new ComputationException("series is not available yet");
  }
}
