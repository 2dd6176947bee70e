package org.gfamily.internal.papers;

import java.util.function.Function;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;

/**
 * Runs the papers' simulation studies.
 *
 * @param full whether at the papers' size, or reduced
 * @param runner what runs one study, such as {@code Study::run}
 */
public record Simulator(boolean full, Function<Study, StudyResult> runner) {
  private static final int REDUCTION = 5;

  /** Runs a study as designed, or with a fifth of its replications. */
  StudyResult run(Study.Builder design) {
    int replications = design.build().replications();
    return runner.apply(
        design.replications(full ? replications : replications / REDUCTION).build());
  }
}
