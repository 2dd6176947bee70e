package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Layout;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Summands;

/**
 * The versions of a sample on which a search works: stand-ins if it is large, smallest first, and
 * then the sample itself.
 */
record Levels(List<Level> all) {
  /** The rows of the stand-ins, each used if the sample has over twice as many. */
  private static final int[] STAND_INS = {150, 4000};

  static Levels of(Problem problem, Sample sample, boolean parallel) {
    // Laid out as given first, so that a refusal names the right row.
    Summands full = Layout.of(problem, sample);
    if (problem.criterion() == Criterion.ML) {
      Sample merged = Thinning.merged(sample);
      int rows = merged.observations().size();
      return of(
          rows < sample.observations().size() ? Layout.of(problem, merged) : full,
          count -> Layout.of(problem, Thinning.grouped(merged, count)),
          parallel);
    }
    double[] sorted = sample.values();
    Arrays.sort(sorted);
    return of(full, count -> Layout.of(problem, Thinning.spaced(sorted, count)), parallel);
  }

  private static Levels of(Summands full, IntFunction<Summands> standIn, boolean parallel) {
    List<Level> levels = new ArrayList<>();
    for (int rows : STAND_INS) {
      if (full.rows() > 2 * rows) {
        levels.add(Level.of(standIn.apply(rows), parallel));
      }
    }
    levels.add(Level.of(full, parallel));
    return new Levels(levels);
  }

  /** Returns whether a level is larger than any stand-in, so that each evaluation on it counts. */
  static boolean isLarge(Level level) {
    return level.summands().rows() > 2 * STAND_INS[STAND_INS.length - 1];
  }

  Level coarsest() {
    return all.get(0);
  }

  Level finest() {
    return all.get(all.size() - 1);
  }
}
