package org.gfamily.internal.cli.command;

import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** {@code gfamily verify}. */
@Command(name = "verify", header = "Check printed formulas against the model they belong to.")
public final class VerifyCommand extends Subcommand {
  @Override
  protected ExitStatus run(Terminal terminal) {
    throw new ComputationException("verify is not available yet");
  }
}
