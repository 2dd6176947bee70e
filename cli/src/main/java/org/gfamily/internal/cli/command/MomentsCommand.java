package org.gfamily.internal.cli.command;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** {@code gfamily moments}. */
@Command(name = "moments", header = "Compute moments by quadrature and by series, side by side.")
public final class MomentsCommand extends Subcommand {
  @Override
  protected ExitStatus run(Terminal terminal) {
    throw new ComputationException("moments is not available yet");
  }
}
