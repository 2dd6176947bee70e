package org.gfamily.internal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.Subcommand;
import picocli.CommandLine.Command;

/** Runs the common commands on small inputs, so that the JVM can archive the classes they load. */
@Command(name = "rehearse", hidden = true, header = "Load the classes that gfamily-warm-up saves.")
final class RehearseCommand extends Subcommand {
  private static final String DATA = "time\n1.2\n1.9\n2.6\n3.1\n3.8\n4.4\n5.9\n7.3\n";

  private static final List<String> COMMANDS =
      List.of(
          "fit - --model exp(weibull) --model weibull --model gamma",
          "fit - --model oll(weibull) --model lomax",
          "eval kw(lognormal) --params 2,3,0,1 --at 1 --format json",
          "sample weibull --params 2,1 -n 2 --seed 1",
          "describe gamma --params 2,1",
          "moments exp(weibull) --params 2,2,1 --orders 1",
          "derive exp(exponential)",
          "list");

  @Override
  protected ExitStatus run(Terminal terminal) {
    for (String command : COMMANDS) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Terminal silent =
          new Terminal(new ByteArrayInputStream(DATA.getBytes(UTF_8)), nowhere, nowhere, false);
      String[] arguments = Splitter.on(' ').splitToStream(command).toArray(String[]::new);
      if (new Shell(silent, false).run(arguments) != 0) {
        terminal.message("gfamily: the rehearsal failed at: " + command);
      }
    }
    return ExitStatus.DONE;
  }
}
