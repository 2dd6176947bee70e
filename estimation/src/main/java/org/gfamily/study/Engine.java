package org.gfamily.study;

import java.util.function.Consumer;
import org.gfamily.error.InvalidInputException;

/** Where the parts of a study are computed: on threads, or on a cluster. */
public interface Engine {
  /**
   * Computes every part of the job, anywhere and in any order, and hands the outcomes over in the
   * order of their indices, on the calling thread.
   */
  void run(Job job, Consumer<Job.Part> outcomes);

  /**
   * Returns the engine that uses so many threads of this process.
   *
   * @throws InvalidInputException unless the count is between 1 and 1,024
   */
  static Engine threads(int count) {
    return new ThreadEngine(count);
  }

  /** Returns the engine with a thread for each processor. */
  static Engine allProcessors() {
    return threads(Math.min(ThreadEngine.MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }
}
