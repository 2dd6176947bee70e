package org.gfamily.internal.algebra.symja;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.matheclipse.core.eval.EvalEngine;

/** Gives each task a thread and an engine of its own: a shared engine answers wrongly. */
final class Sandbox {
  private static final int RECURSION_LIMIT = 1024;
  private static final int ITERATION_LIMIT = 10_000;
  private static final long STACK_BYTES = 64L << 20;
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration GRACE = Duration.ofSeconds(5);

  static {
    Startup.start();
  }

  private Sandbox() {}

  /** Returns the task's result, or empty if it fails or needs more processor time than allowed. */
  static <T> Optional<T> run(Supplier<Optional<T>> task, Duration limit) {
    EvalEngine engine = quietEngine();
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    Runnable work =
        () -> {
          EvalEngine.set(engine);
          result.set(task.get());
        };
    Thread worker = new Thread(null, work, "gfamily-symja", STACK_BYTES);
    worker.setDaemon(true);
    // Symja signals its limits and its own faults by throwing; each of them means "no answer".
    worker.setUncaughtExceptionHandler((thread, failure) -> result.set(Optional.empty()));
    worker.start();
    if (!endsWithin(worker, limit)) {
      stop(worker, engine);
      return Optional.empty();
    }
    return requireNonNull(result.get());
  }

  private static EvalEngine quietEngine() {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    EvalEngine engine =
        new EvalEngine("", RECURSION_LIMIT, ITERATION_LIMIT, nowhere, nowhere, true);
    engine.setQuietMode(true);
    engine.setFileSystemEnabled(false);
    return engine;
  }

  private static boolean endsWithin(Thread worker, Duration limit) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    boolean measured = threads.isThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
    long start = System.nanoTime();
    while (true) {
      Uninterruptibles.joinUninterruptibly(worker, POLL);
      if (!worker.isAlive()) {
        return true;
      }
      long used = measured ? threads.getThreadCpuTime(worker.getId()) : System.nanoTime() - start;
      if (used > limit.toNanos() || Thread.currentThread().isInterrupted()) {
        return false;
      }
    }
  }

  /** Asks again and again, since Symja catches its own stop signal in places. */
  private static void stop(Thread worker, EvalEngine engine) {
    long start = System.nanoTime();
    while (worker.isAlive() && System.nanoTime() - start < GRACE.toNanos()) {
      engine.stopRequest();
      worker.interrupt();
      Uninterruptibles.joinUninterruptibly(worker, POLL);
    }
  }
}
