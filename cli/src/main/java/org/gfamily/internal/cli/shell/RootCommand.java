package org.gfamily.internal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.cli.command.DeriveCommand;
import org.gfamily.internal.cli.command.DescribeCommand;
import org.gfamily.internal.cli.command.EvalCommand;
import org.gfamily.internal.cli.command.FitCommand;
import org.gfamily.internal.cli.command.ListCommand;
import org.gfamily.internal.cli.command.MomentsCommand;
import org.gfamily.internal.cli.command.ReproduceCommand;
import org.gfamily.internal.cli.command.SampleCommand;
import org.gfamily.internal.cli.command.SeriesCommand;
import org.gfamily.internal.cli.command.SimulateCommand;
import org.gfamily.internal.cli.command.VerifyCommand;
import org.gfamily.internal.cli.command.plot.PlotCommand;
import org.gfamily.internal.cli.option.NumberList;
import org.gfamily.internal.cli.option.NumberText;
import org.gfamily.internal.cli.option.ParameterValues;
import org.gfamily.internal.file.OutputFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;

/** The top command: its subcommands, and the rules by which all arguments are read. */
@Command(
    name = "gfamily",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    header = "Generated families of distributions: type one cdf, get the rest.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "  gfamily fit times.csv --model \"noll(chen)\" --model weibull",
      "  gfamily eval \"kw(weibull)\" --params 2,0.1,2,1 --of sf --at 7",
      "  gfamily help fit",
      "",
      "Exit status: 0 done, 1 a claim is refuted or undecided, 2 bad input,",
      "3 the computation failed."
    })
final class RootCommand {
  private static final List<Class<?>> BUILT_IN =
      List.of(
          ListCommand.class,
          EvalCommand.class,
          SampleCommand.class,
          DescribeCommand.class,
          DeriveCommand.class,
          VerifyCommand.class,
          SeriesCommand.class,
          MomentsCommand.class,
          FitCommand.class,
          SimulateCommand.class,
          PlotCommand.class,
          RehearseCommand.class,
          ReproduceCommand.class);

  private RootCommand() {}

  /** Returns a parser that knows the commands that these arguments may need. */
  static CommandLine parserFor(String[] arguments) {
    // Saves picocli from loading java.sql and java.time, and from looking for Groovy.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine program = new CommandLine(new RootCommand());
    commandsFor(arguments.length == 0 ? "" : arguments[0]).forEach(program::addSubcommand);
    layOut(program.getCommandSpec());
    return program
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setSeparator("=")
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setHelpFactory(SpacedHelp::new)
        .registerConverter(Double.class, NumberText::parse)
        .registerConverter(double.class, NumberText::parse)
        .registerConverter(Integer.class, NumberText::parseWhole)
        .registerConverter(int.class, NumberText::parseWhole)
        .registerConverter(NumberList.class, NumberList::parse)
        .registerConverter(ParameterValues.class, ParameterValues::parse)
        .registerConverter(OutputFile.class, name -> new OutputFile(Path.of(name)));
  }

  /** Reading a command's annotations takes time, so a run reads only those of the one it names. */
  private static List<Class<?>> commandsFor(String first) {
    for (Class<?> command : BUILT_IN) {
      if (command.getAnnotation(Command.class).name().equals(first)) {
        return List.of(command);
      }
    }
    List<Class<?>> all = new ArrayList<>(BUILT_IN);
    all.add(CompletionCommand.class);
    all.add(HelpCommand.class);
    return all;
  }

  private static void layOut(CommandSpec command) {
    command
        .usageMessage()
        .width(100)
        .longOptionsMaxWidth(26)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("%nUsage: ")
        .descriptionHeading(command.usageMessage().description().length == 0 ? "" : "%n")
        .parameterListHeading(command.positionalParameters().isEmpty() ? "" : "%n")
        .optionListHeading("%nOptions:%n")
        .footerHeading(command.usageMessage().footer().length == 0 ? "" : "%nExamples:%n");
    command.subcommands().values().forEach(inner -> layOut(inner.getCommandSpec()));
  }

  /** Shows {@code --params P} as people type it; {@code --params=P} is accepted too. */
  private static final class SpacedHelp extends Help {
    SpacedHelp(CommandSpec command, ColorScheme colors) {
      super(command, colors);
    }

    @Override
    public String optionList() {
      return super.optionList().replaceAll("(?m)^( {2,6}(?:-\\w, )?--?[\\w-]+)=", "$1 ");
    }
  }

  /** Reads the version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      String version =
          Resources.toString(Resources.getResource(RootCommand.class, "version.txt"), UTF_8);
      return new String[] {"gfamily " + version.strip()};
    }
  }
}
