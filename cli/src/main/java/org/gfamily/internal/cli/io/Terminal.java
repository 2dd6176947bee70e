package org.gfamily.internal.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The three standard streams of one run. Text is written as UTF-8, whatever the locale. */
public final class Terminal {
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t"));

  private final InputStream in;
  private final Watched results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;

  /** Creates a terminal; it is {@code interactive} if a person watches {@code err}. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.results = new Watched(out);
    this.out = new PrintWriter(results, false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
    this.interactive = interactive;
  }

  /** Returns the streams of this process. */
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        errIsTerminal());
  }

  /** Java only tells whether stdin and stdout are both terminals; Linux tells for stderr itself. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns the stream for results. */
  public PrintWriter out() {
    return out;
  }

  /** Writes a line for the user beside the results, without any control characters. */
  public void message(String line) {
    out.flush();
    err.println(CONTROL.replaceFrom(line, '?'));
  }

  /** Starts a bar for this many steps; it shows only where a person watches. */
  public ProgressBar progress(String label, long total) {
    return new ProgressBar(
        interactive ? err : new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8),
        label,
        total,
        System::nanoTime);
  }

  /** Flushes the results, and returns why they were lost, unless the reader just closed a pipe. */
  public Optional<String> finish() {
    out.flush();
    return Optional.ofNullable(results.failure)
        .filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe"));
  }

  /** Keeps the reason for a failed write, which a PrintWriter would drop. */
  private static final class Watched extends OutputStream {
    private final OutputStream target;
    private @Nullable String failure;

    Watched(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        failure = String.valueOf(e.getMessage());
        throw e;
      }
    }
  }
}
