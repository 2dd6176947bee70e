package org.gfamily.study;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What remains of a study, as independent parts for an {@link Engine} to compute. Thread-safe, and
 * serializable for a process with the same version of this library. A process should keep its copy,
 * since the first part that a copy computes also builds the model.
 */
public final class Job implements Serializable {
  private static final long serialVersionUID = 1;

  private final Design design;
  private final long first;
  private final long size;
  private transient @Nullable Simulation simulation;

  Job(Study study, long first) {
    design = study.design();
    this.first = first;
    size = new Schedule(design).partCount() - first;
    simulation = new Simulation(study);
  }

  /** Returns the number of parts. A part usually takes some milliseconds. */
  public long size() {
    return size;
  }

  /** Computes the part with an index from 0 to {@code size() - 1}. */
  public Part compute(long index) {
    long number = first + Objects.checkIndex(index, size);
    return new Part(number, simulation().run(number));
  }

  private synchronized Simulation simulation() {
    if (simulation == null) {
      simulation = new Simulation(Study.of(design));
    }
    return simulation;
  }

  /** The outcome of one part, to be handed back as it is. */
  public static final class Part implements Serializable {
    private static final long serialVersionUID = 1;

    private final long number;
    private final ImmutableList<ParameterTotals> tallies;

    private Part(long number, List<ParameterTotals> tallies) {
      this.number = number;
      this.tallies = ImmutableList.copyOf(tallies);
    }

    long number() {
      return number;
    }

    List<ParameterTotals> tallies() {
      return tallies;
    }
  }
}
