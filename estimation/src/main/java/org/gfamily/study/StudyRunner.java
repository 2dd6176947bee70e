package org.gfamily.study;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongConsumer;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Runs studies on an engine, and can save them as they go. Neither the engine nor an interruption
 * changes a bit of the result. Immutable.
 *
 * <pre>{@code
 * StudyResult result = StudyRunner.on(Engine.threads(4)).savingTo(file).run(study);
 * }</pre>
 */
public final class StudyRunner {
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(1);

  /**
   * A large file is saved less often, so that at most one part in so many of the time goes to it.
   */
  private static final int WORK_PER_SAVE = 50;

  private final Engine engine;
  private final @Nullable StudyFile file;
  private final LongConsumer progress;

  private StudyRunner(Engine engine, @Nullable StudyFile file, LongConsumer progress) {
    this.engine = engine;
    this.file = file;
    this.progress = progress;
  }

  /** Returns a runner that neither saves nor reports. */
  public static StudyRunner on(Engine engine) {
    return new StudyRunner(engine, null, samples -> {});
  }

  /**
   * Returns this runner saving to a file, about once a second and always whole. If the file already
   * holds the same study, the run goes on from there.
   */
  public StudyRunner savingTo(Path path) {
    return new StudyRunner(engine, new StudyFile(path), progress);
  }

  /**
   * Returns this runner telling a listener how many of the {@linkplain Study#sampleCount samples}
   * are done: at the start, and then often, on the thread that called {@link #run}.
   */
  public StudyRunner reportingTo(LongConsumer listener) {
    return new StudyRunner(engine, file, listener);
  }

  /**
   * Saves a study without running it, for another machine to run; a file that holds it already is
   * left as it is.
   *
   * @return what the file holds
   * @throws InvalidInputException if the file holds something else, or cannot be written
   */
  public static StudyResult prepare(Study study, Path path) {
    return new StudyResult(study, new StudyFile(path).open(study));
  }

  /**
   * Runs a study to its end.
   *
   * @throws InvalidInputException if the file holds something else, or cannot be written
   */
  public StudyResult run(Study study) {
    StudyTotals totals = file == null ? StudyTotals.empty(study) : file.open(study);
    progress.accept(totals.samplesDone());
    Job job = new Job(study, totals.partsDone());
    if (job.size() > 0) {
      Saver saver = new Saver(study, totals);
      try {
        engine.run(
            job,
            part -> {
              totals.add(part);
              saver.saveIfDue();
              progress.accept(totals.samplesDone());
            });
      } finally {
        saver.save();
      }
    }
    checkState(totals.samplesDone() == study.sampleCount(), "the engine left out some parts");
    return new StudyResult(study, totals);
  }

  private final class Saver {
    private final Study study;
    private final StudyTotals totals;
    private long dueAt = System.nanoTime() + BETWEEN_SAVES.toNanos();

    Saver(Study study, StudyTotals totals) {
      this.study = study;
      this.totals = totals;
    }

    void saveIfDue() {
      long start = System.nanoTime();
      if (start - dueAt >= 0) {
        save();
        long end = System.nanoTime();
        dueAt = end + Math.max(BETWEEN_SAVES.toNanos(), WORK_PER_SAVE * (end - start));
      }
    }

    void save() {
      if (file != null) {
        file.write(study, totals);
      }
    }
  }
}
