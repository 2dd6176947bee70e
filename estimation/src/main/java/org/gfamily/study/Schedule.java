package org.gfamily.study;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Collections;

/**
 * Cuts a study into numbered parts, each a few replications of one size. The parts go round the
 * sizes, so that the pace is even and an unfinished study has something on all of them.
 *
 * <p>Results are merged in this order, whoever computes them. It is part of the saved format.
 */
final class Schedule {
  private static final int MOST_REPLICATIONS = 32;
  private static final int MOST_OBSERVATIONS = 20_000;

  private final int sizeCount;
  private final int replications;
  private final int perPart;

  Schedule(Design design) {
    sizeCount = design.sizes().size();
    replications = design.replications();
    int affordable = design.fullSearch() ? 1 : MOST_OBSERVATIONS / Collections.max(design.sizes());
    perPart = Math.max(1, Math.min(MOST_REPLICATIONS, affordable));
  }

  long partCount() {
    return (long) sizeCount * IntMath.divide(replications, perPart, RoundingMode.CEILING);
  }

  int sizeIndex(long part) {
    return (int) (part % sizeCount);
  }

  int firstReplication(long part) {
    return (int) Math.min(replications, part / sizeCount * perPart);
  }

  /** Returns the replication after a part's last, which begins the next part of its size. */
  int endReplication(long part) {
    return firstReplication(part + sizeCount);
  }
}
