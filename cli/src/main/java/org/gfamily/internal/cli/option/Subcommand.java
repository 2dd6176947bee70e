package org.gfamily.internal.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.model.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The base of every command; it brings {@code --define} and {@code --help}.
 *
 * <p>Before a command runs, each of its arguments of type {@link OutputFile} is checked against all
 * its other files, which are the arguments of type {@link Path} and standard input.
 */
public abstract class Subcommand {
  @Spec private CommandSpec spec;

  @Option(
      names = "--define",
      paramLabel = "FILE",
      order = 1000,
      description = "A TOML file with your own generators and baselines. May be repeated.")
  private List<Path> definitions = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1001,
      description = "Show this help.")
  @SuppressWarnings("unused") // The parser reads it.
  private boolean help;

  private @Nullable Catalogue catalogue;

  /** Does the work. Bad input and failed computations are thrown, and the shell words them. */
  protected abstract ExitStatus run(Terminal terminal);

  /** Checks the files to be written, then runs the command. */
  public final ExitStatus execute(Terminal terminal) {
    List<Path> taken = inputs();
    for (OutputFile output : arguments(OutputFile.class)) {
      output.check(taken);
      taken.add(output.path());
    }
    return run(terminal);
  }

  /** Returns the built-in layers with those of {@code --define}. */
  protected final Catalogue catalogue() {
    if (catalogue == null) {
      Catalogue layers = Catalogue.standard();
      for (Path file : definitions) {
        layers = layers.withDefinitions(file);
      }
      catalogue = layers;
    }
    return catalogue;
  }

  /** Returns the files that the command reads, to check an output file that is no argument. */
  protected final List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(arguments(Path.class));
    inputs.add(Path.of("/dev/stdin"));
    return inputs;
  }

  private <T> List<T> arguments(Class<T> type) {
    return spec.commandLine().getParseResult().matchedArgs().stream()
        .distinct()
        .map(argument -> argument.<Object>getValue())
        .<Object>flatMap(
            value -> value instanceof Collection<?> many ? many.stream() : Stream.of(value))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
