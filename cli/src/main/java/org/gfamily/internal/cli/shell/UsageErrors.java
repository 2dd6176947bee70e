package org.gfamily.internal.cli.shell;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Spelling;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the errors of argument parsing, with a suggestion where something is misspelt. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    return cause(error, command) + "\nSee '" + command.qualifiedName() + " --help'.";
  }

  private static String cause(ParameterException error, CommandSpec command) {
    // A misspelt option is also why a required one is missing, so it comes first.
    List<String> unmatched =
        error instanceof UnmatchedArgumentException extra
            ? extra.getUnmatched()
            : error.getCommandLine().getUnmatchedArguments();
    if (!unmatched.isEmpty()) {
      return unexpected(unmatched.get(0), command);
    }
    ArgSpec argument = error.getArgSpec();
    if (argument != null && error.getCause() instanceof InvalidInputException invalid) {
      return name(argument) + ": " + invalid.getMessage();
    }
    if (argument != null && error.getValue() != null && argument.completionCandidates() != null) {
      return notAChoice(argument, error.getValue());
    }
    String message = String.valueOf(error.getMessage());
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  private static String unexpected(String word, CommandSpec command) {
    if (word.matches("(?s)--?\\p{L}.*")) {
      String option = Splitter.on('=').splitToList(word).get(0);
      return "unknown option '"
          + option
          + "'"
          + Spelling.suggestion(option, command.optionsMap().keySet());
    }
    return command.subcommands().isEmpty()
        ? "unexpected argument '" + word + "'; lists are written with commas and no spaces"
        : "unknown command '"
            + word
            + "'"
            + Spelling.suggestion(word, command.subcommands().keySet());
  }

  private static String notAChoice(ArgSpec argument, String typed) {
    List<String> choices = new ArrayList<>();
    argument.completionCandidates().forEach(choices::add);
    String wrong =
        Splitter.on(',')
            .splitToStream(typed)
            .filter(item -> choices.stream().noneMatch(item::equalsIgnoreCase))
            .findFirst()
            .orElse(typed);
    return name(argument)
        + ": '"
        + wrong
        + "' is not one of "
        + String.join(", ", choices)
        + Spelling.suggestion(wrong, choices);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
