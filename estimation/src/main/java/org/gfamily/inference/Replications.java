package org.gfamily.inference;

import com.google.common.base.Throwables;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.gfamily.error.ComputationException;

/** Runs a random experiment many times in parallel, with the same results on any threads. */
final class Replications {
  private Replications() {}

  /**
   * Returns the results that are present, in the order of the replications.
   *
   * @param workSpace makes what one thread reuses from one replication to the next
   */
  static <W, T> List<T> run(
      int count,
      long seed,
      int threads,
      Supplier<W> workSpace,
      BiFunction<W, RandomGenerator, Optional<T>> experiment) {
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          W own = workSpace.get();
          IntStream.generate(next::getAndIncrement)
              .takeWhile(i -> i < count && !Thread.currentThread().isInterrupted())
              .forEach(
                  i ->
                      experiment
                          .apply(own, RandomSource.XO_SHI_RO_256_PP.create(seeds[i])::nextLong)
                          .ifPresent(result -> results.set(i, result)));
        };
    runAll(Collections.nCopies(Math.min(threads, count), Executors.callable(worker)));
    return IntStream.range(0, count).mapToObj(results::get).filter(Objects::nonNull).toList();
  }

  private static void runAll(List<Callable<Object>> workers) {
    ExecutorService pool = Executors.newFixedThreadPool(workers.size());
    try {
      for (Future<Object> done : pool.invokeAll(workers)) {
        done.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ComputationException("the bootstrap was interrupted", e);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new ComputationException("the bootstrap failed", e);
    } finally {
      pool.shutdownNow();
    }
  }
}
