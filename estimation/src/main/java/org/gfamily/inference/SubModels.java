package org.gfamily.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.fit.Fit;
import org.gfamily.internal.search.Embedding;

/** Lets the fits of smaller models help the search of the larger ones that contain them. */
final class SubModels {
  private SubModels() {}

  /** Returns the fits in their order, each searched again from any sub-model that beat it. */
  static List<Fit> reconciled(List<Fit> fits) {
    List<Fit> all = new ArrayList<>(fits);
    // Smallest first, so that a gain is passed up a chain of models.
    List<Integer> order =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> fits.get(i).freeParameters().size()))
            .toList();
    for (int larger : order) {
      for (int smaller : order) {
        if (beats(all.get(smaller), all.get(larger))) {
          all.set(larger, restarted(all.get(larger), all.get(smaller)));
        }
      }
    }
    return all;
  }

  private static boolean beats(Fit smaller, Fit larger) {
    return Fits.areByLikelihood(smaller, larger)
        && smaller.freeParameters().size() < larger.freeParameters().size()
        && smaller.logLikelihood() > larger.logLikelihood() + Fits.HEIGHT_TOLERANCE;
  }

  private static Fit restarted(Fit larger, Fit smaller) {
    Fit known = Fits.working(smaller);
    return Embedding.near(known.model(), known.values(), Fits.problem(larger))
        .map(start -> larger.estimator().startingAt(start))
        .map(estimator -> estimator.fit(larger.model(), larger.sample()))
        .filter(again -> gains(again, larger))
        .orElse(larger);
  }

  private static boolean gains(Fit again, Fit first) {
    return again.logLikelihood() > first.logLikelihood() + Fits.HEIGHT_TOLERANCE
        || again.bestLogLikelihood() > first.bestLogLikelihood() + Fits.HEIGHT_TOLERANCE;
  }
}
