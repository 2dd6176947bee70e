package org.gfamily.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.shell.Shell;

/** The {@code gfamily} program. */
public final class Main {
  private Main() {}

  /**
   * Runs one command and exits with 0 (done), 1 (a claim is refuted or undecided), 2 (bad input) or
   * 3 (the computation failed). With {@code GFAMILY_DEBUG} set in the environment, failures come
   * with stack traces and libraries may print.
   */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Nothing else here uses Symja, so the library need not load a copy of its own.
    System.setProperty("org.gfamily.internal.soleUser", "true");
    boolean debug = System.getenv("GFAMILY_DEBUG") != null;
    if (!debug) {
      // The terminal writes to the file descriptors, so only libraries use these two streams.
      PrintStream nowhere =
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
      System.setOut(nowhere);
      System.setErr(nowhere);
    }
    System.exit(new Shell(Terminal.ofProcess(), debug).run(arguments));
  }
}
