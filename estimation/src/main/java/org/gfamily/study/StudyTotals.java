package org.gfamily.study;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The running totals of a study. Its memory does not depend on the number of replications. */
final class StudyTotals {
  private final Schedule schedule;
  // For each size, by method and then by free parameter.
  private final List<List<ParameterTotals>> tallies;
  private long partsDone;
  private long samplesDone;

  private StudyTotals(Study study, List<List<ParameterTotals>> tallies, long partsDone) {
    schedule = new Schedule(study.design());
    this.tallies = new ArrayList<>(tallies.stream().map(List::copyOf).toList());
    this.partsDone = partsDone;
    samplesDone = tallies.stream().mapToLong(ofSize -> ofSize.get(0).fits()).sum();
  }

  static StudyTotals empty(Study study) {
    List<ParameterTotals> ofSize = Collections.nCopies(width(study), ParameterTotals.EMPTY);
    return new StudyTotals(study, Collections.nCopies(study.sizes().size(), ofSize), 0);
  }

  /** Takes up saved totals; empty unless they are what so many parts of the study would give. */
  static Optional<StudyTotals> resumed(
      Study study, List<List<ParameterTotals>> tallies, long partsDone) {
    Schedule schedule = new Schedule(study.design());
    int sizes = study.sizes().size();
    if (partsDone < 0 || partsDone > schedule.partCount() || tallies.size() != sizes) {
      return Optional.empty();
    }
    for (long next = partsDone; next < partsDone + sizes; next++) {
      List<ParameterTotals> ofSize = tallies.get(schedule.sizeIndex(next));
      int fits = schedule.firstReplication(next);
      if (ofSize.size() != width(study) || ofSize.stream().anyMatch(one -> one.fits() != fits)) {
        return Optional.empty();
      }
    }
    return Optional.of(new StudyTotals(study, tallies, partsDone));
  }

  private static int width(Study study) {
    return study.methods().size() * study.freeParameters().size();
  }

  void add(Job.Part part) {
    checkState(part.number() == partsDone, "an engine must deliver the parts in order");
    int size = schedule.sizeIndex(partsDone);
    List<ParameterTotals> before = tallies.get(size);
    tallies.set(
        size,
        IntStream.range(0, before.size())
            .mapToObj(i -> before.get(i).plus(part.tallies().get(i)))
            .toList());
    samplesDone += part.tallies().get(0).fits();
    partsDone++;
  }

  List<List<ParameterTotals>> tallies() {
    return List.copyOf(tallies);
  }

  long partsDone() {
    return partsDone;
  }

  long samplesDone() {
    return samplesDone;
  }
}
