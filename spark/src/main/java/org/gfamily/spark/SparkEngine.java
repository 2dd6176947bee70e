package org.gfamily.spark;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.gfamily.study.Engine;
import org.gfamily.study.Job;

/**
 * Computes the parts of a study on Spark's executors, in waves of some seconds, between which the
 * driver can save. The context must use Spark's default, Java serialization.
 */
public final class SparkEngine implements Engine {
  private static final int TASKS_PER_CORE = 4;
  private static final Duration SHORTEST_WAVE = Duration.ofSeconds(10);

  /** Bounds the driver's memory. */
  private static final int MOST_PARTS_IN_WAVE = 50_000;

  private final JavaSparkContext spark;

  /** Uses a context, which stays the caller's to close. */
  public SparkEngine(JavaSparkContext spark) {
    this.spark = spark;
  }

  @Override
  public void run(Job job, Consumer<Job.Part> outcomes) {
    // As a broadcast, the job builds its model once on each executor, not once in each task.
    Broadcast<Job> shared = spark.broadcast(job);
    try {
      long wave = TASKS_PER_CORE * (long) spark.defaultParallelism();
      for (long from = 0; from < job.size(); ) {
        long to = Math.min(job.size(), from + wave);
        Stopwatch watch = Stopwatch.createStarted();
        compute(shared, from, to).forEach(outcomes);
        if (watch.elapsed().compareTo(SHORTEST_WAVE) < 0) {
          wave = Math.min(MOST_PARTS_IN_WAVE, 2 * wave);
        }
        from = to;
      }
    } finally {
      shared.unpersist();
    }
  }

  private List<Job.Part> compute(Broadcast<Job> job, long from, long to) {
    List<Long> indices = LongStream.range(from, to).boxed().toList();
    int tasks = Math.min(indices.size(), TASKS_PER_CORE * spark.defaultParallelism());
    return spark.parallelize(indices, tasks).map(index -> job.value().compute(index)).collect();
  }
}
