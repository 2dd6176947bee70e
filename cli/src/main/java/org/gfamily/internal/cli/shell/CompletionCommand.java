package org.gfamily.internal.cli.shell;

import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gfamily completion}. */
@Command(
    name = "completion",
    header = "Print a script that completes commands and options in bash and zsh.",
    footer = "  source <(gfamily completion)")
final class CompletionCommand extends Subcommand {
  @Spec private CommandSpec command;

  @Override
  protected ExitStatus run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("gfamily", command.root().commandLine()));
    return ExitStatus.DONE;
  }
}
