package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.Summands;

/**
 * The versions of a sample on which a search works: stand-ins if it is large, smallest first, and
 * then the sample itself.
 *
 * @param coarsestRows the rows of the first, in order
 */
record Subsamples(List<Subsample> all, Sample coarsestRows) {
  /** The rows of the stand-ins, each used if the sample has over twice as many. */
  private static final int[] STAND_INS = {150, 4000};

  static Subsamples of(Problem problem, Sample sample, boolean parallel) {
    // Laid out as given first, so that a refusal names the right row.
    Summands full = SampleLayout.of(problem, sample);
    if (problem.criterion() == Criterion.ML) {
      Sample merged = Thinning.merged(sample);
      int rows = merged.observations().size();
      return of(
          rows < sample.observations().size() ? SampleLayout.of(problem, merged) : full,
          merged,
          count -> Thinning.grouped(merged, count),
          parallel);
    }
    double[] sorted = sample.values();
    Arrays.sort(sorted);
    return of(
        full, Sample.of(sorted), count -> Sample.of(Thinning.spaced(sorted, count)), parallel);
  }

  private static Subsamples of(
      Summands full, Sample sorted, IntFunction<Sample> standIn, boolean parallel) {
    List<Sample> standIns =
        IntStream.of(STAND_INS).filter(rows -> full.rows() > 2 * rows).mapToObj(standIn).toList();
    List<Subsample> subsamples = new ArrayList<>();
    standIns.forEach(
        rows -> subsamples.add(Subsample.of(SampleLayout.of(full.problem(), rows), parallel)));
    subsamples.add(Subsample.of(full, parallel));
    return new Subsamples(subsamples, standIns.isEmpty() ? sorted : standIns.get(0));
  }

  /** Returns whether a level is larger than any stand-in, so that each evaluation on it counts. */
  static boolean isLarge(Subsample subsample) {
    return subsample.summands().rows() > 2 * STAND_INS[STAND_INS.length - 1];
  }

  Subsample coarsest() {
    return all.get(0);
  }

  Subsample before(Subsample finer) {
    return all.get(all.indexOf(finer) - 1);
  }

  Subsample finest() {
    return all.get(all.size() - 1);
  }
}
