package org.gfamily.study;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;

/** Computes parts on a pool of threads, which stays a bounded distance ahead of the merging. */
final class ThreadEngine implements Engine {
  static final int MOST_THREADS = 1024;

  /** Enough that one slow part leaves no thread idle. */
  private static final int PARTS_AHEAD_PER_THREAD = 32;

  private final int threads;

  ThreadEngine(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException(
          "the number of threads must be between 1 and " + MOST_THREADS + ", but is " + threads);
    }
    this.threads = threads;
  }

  @Override
  public void run(Job job, Consumer<Job.Part> outcomes) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("gfamily-study-%d").build());
    try {
      Deque<Future<Job.Part>> pending = new ArrayDeque<>();
      for (long next = 0; next < job.size() || !pending.isEmpty(); ) {
        if (next < job.size() && pending.size() < threads * PARTS_AHEAD_PER_THREAD) {
          long index = next++;
          pending.add(pool.submit(() -> job.compute(index)));
        } else {
          outcomes.accept(await(pending.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Job.Part await(Future<Job.Part> part) {
    try {
      return part.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ComputationException("the study was interrupted", e);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new ComputationException("the study failed", e);
    }
  }
}
