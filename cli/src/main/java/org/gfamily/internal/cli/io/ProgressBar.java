package org.gfamily.internal.cli.io;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.gfamily.internal.report.fit.Progress;

/**
 * One line that shows how much is done and the time left, and is erased on closing. Thread-safe.
 */
public final class ProgressBar implements Progress {
  private static final int WIDTH = 24;
  private static final long NANOS_BETWEEN_DRAWS = 200_000_000;

  private final PrintWriter screen;
  private final String label;
  private final long total;
  private final LongSupplier clock;
  private long done;
  private long doneAtStart = -1;
  private long startedAt;
  private long drawnAt;
  private int drawnLength;

  ProgressBar(PrintWriter screen, String label, long total, LongSupplier clock) {
    this.screen = screen;
    this.label = label;
    this.total = Math.max(total, 1);
    this.clock = clock;
  }

  @Override
  public synchronized void advance() {
    update(done + 1);
  }

  /** Sets the number of steps done. The pace counts from the first call, so work may be resumed. */
  public synchronized void update(long steps) {
    done = Math.min(Math.max(done, steps), total);
    long now = clock.getAsLong();
    if (doneAtStart < 0) {
      doneAtStart = done;
      startedAt = now;
      drawnAt = now;
    } else if (now - drawnAt >= NANOS_BETWEEN_DRAWS && done > doneAtStart) {
      drawnAt = now;
      draw(
          line((now - startedAt) * 1e-9 * (double) (total - done) / (double) (done - doneAtStart)));
    }
  }

  private String line(double secondsLeft) {
    int filled = (int) (WIDTH * done / total);
    Duration left = Duration.ofSeconds((long) Math.ceil(secondsLeft));
    return String.format(
        Locale.ROOT,
        "%s [%s%s] %3d%%  %d:%02d left",
        label,
        "#".repeat(filled),
        "-".repeat(WIDTH - filled),
        100 * done / total,
        left.toMinutes(),
        left.toSecondsPart());
  }

  private void draw(String line) {
    screen.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
    screen.flush();
    drawnLength = line.length();
  }

  @Override
  public synchronized void close() {
    if (drawnLength > 0) {
      draw("");
    }
  }
}
