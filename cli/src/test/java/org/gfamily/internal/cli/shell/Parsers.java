package org.gfamily.internal.cli.shell;

import picocli.CommandLine;

/** Shows the program's parser to tests in other packages. */
public final class Parsers {
  private Parsers() {}

  public static CommandLine ofAllCommands() {
    return RootCommand.parserFor(new String[0]);
  }
}
