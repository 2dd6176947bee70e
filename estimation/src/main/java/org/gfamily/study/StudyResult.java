package org.gfamily.study;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Method;
import org.jspecify.annotations.Nullable;

/** What a study has found, at its end or, if read from a file, so far. Immutable. */
public final class StudyResult {
  private final Study study;
  private final List<List<ParameterTotals>> tallies;
  private final long samplesDone;

  StudyResult(Study study, StudyTotals totals) {
    this.study = study;
    tallies = totals.tallies();
    samplesDone = totals.samplesDone();
  }

  /**
   * Reads a study that a {@link StudyRunner} saved, finished or not.
   *
   * @throws InvalidInputException if the file is no such study, or comes from a later version
   */
  public static StudyResult read(Path file) {
    return new StudyFile(file).readResult();
  }

  /** Returns the study. */
  public Study study() {
    return study;
  }

  /** Returns how many samples have been drawn and fitted. */
  public long samplesDone() {
    return samplesDone;
  }

  /** Returns whether all of the study's samples have been. */
  public boolean isComplete() {
    return samplesDone == study.sampleCount();
  }

  /** Returns a summary for each size, within that each method, and within that each parameter. */
  public List<Summary> summaries() {
    ImmutableList.Builder<Summary> all = ImmutableList.builder();
    for (int i = 0; i < tallies.size(); i++) {
      Iterator<ParameterTotals> ofSize = tallies.get(i).iterator();
      for (Method method : study.methods()) {
        for (String name : study.freeParameters()) {
          double truth = study.truth()[study.model().indexOf(name)];
          all.add(new Summary(study.sizes().get(i), method, name, truth, ofSize.next()));
        }
      }
    }
    return all.build();
  }

  /**
   * Returns one summary.
   *
   * @throws InvalidInputException if the study has no such size, method or free parameter
   */
  public Summary summary(int size, Method method, String parameter) {
    String name = study.model().parameters().get(study.model().indexOf(parameter)).name();
    return summaries().stream()
        .filter(one -> one.size() == size && one.method() == method && one.parameter().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the study does not estimate %s by %s at n = %s"
                        .formatted(parameter, method.code(), size)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StudyResult that
        && study.equals(that.study)
        && tallies.equals(that.tallies);
  }

  @Override
  public int hashCode() {
    return tallies.hashCode();
  }

  @Override
  public String toString() {
    return study + ", " + samplesDone + " done";
  }
}
