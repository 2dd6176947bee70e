package org.gfamily.internal.cli.shell;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Optional;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs one command line on a terminal. */
public final class Shell {
  private final Terminal terminal;
  private final boolean debug;

  /** Creates a shell that shows stack traces only if {@code debug} is set. */
  public Shell(Terminal terminal, boolean debug) {
    this.terminal = terminal;
    this.debug = debug;
  }

  /** Returns the exit status; no failure escapes. */
  public int run(String... arguments) {
    ExitStatus status;
    try {
      status = dispatch(arguments);
    } catch (RuntimeException | Error thrown) {
      Failure failure = Failure.of(thrown);
      terminal.message("gfamily: " + failure.message());
      if (debug) {
        terminal.message(Throwables.getStackTraceAsString(thrown));
      }
      status = failure.status();
    }
    Optional<String> loss = terminal.finish();
    loss.ifPresent(reason -> terminal.message("gfamily: cannot write the results: " + reason));
    return (loss.isPresent() ? ExitStatus.FAILED : status).code();
  }

  private ExitStatus dispatch(String[] arguments) {
    CommandLine program = RootCommand.parserFor(arguments).setOut(terminal.out());
    ParseResult parsed = program.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.DONE;
    }
    List<CommandLine> named = parsed.asCommandLineList();
    CommandLine chosen = named.get(named.size() - 1);
    if (chosen.getCommandSpec().userObject() instanceof Subcommand command) {
      return command.execute(terminal);
    }
    terminal.message(chosen.getUsageMessage().stripTrailing());
    return ExitStatus.BAD_INPUT;
  }
}
