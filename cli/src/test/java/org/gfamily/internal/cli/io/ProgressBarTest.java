package org.gfamily.internal.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void estimatesTheTimeLeftFromWorkDoneSinceResumingAndErasesItself() {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(screen), "Fitting", 100, clock::get)) {
      bar.update(40);
      clock.set(TimeUnit.SECONDS.toNanos(14));
      bar.update(50);
      bar.advance();
      assertThat(screen).hasToString("\rFitting [############------------]  50%  1:10 left\r");
    }
    assertThat(screen.toString()).endsWith("\r" + " ".repeat(50) + "\r");
  }
}
