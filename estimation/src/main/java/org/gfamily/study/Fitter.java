package org.gfamily.study;

import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.search.LocalFit;
import org.gfamily.internal.search.LocalFit.Kind;
import org.gfamily.internal.search.LocalFitter;
import org.gfamily.internal.search.Search;
import org.gfamily.internal.search.SearchResult;

/** Fits one sample after another by one method, on one thread. */
interface Fitter {
  FitOutcome fit(Sample sample);

  /** Returns the fitter that climbs from a start. */
  static Fitter climbing(Problem problem, double[] start) {
    LocalFitter fitter = new LocalFitter(problem);
    return sample -> {
      if (sample.isComplete()) {
        fitter.load(sample.values());
      } else {
        fitter.load(sample);
      }
      LocalFit fit = fitter.fit(start);
      return new FitOutcome(
          fit.kind(),
          i -> fit.values()[i],
          i -> fit.covariance().map(covariance -> covariance.standardError(i)).orElse(Double.NaN));
    };
  }

  /** Returns the fitter that searches as it would on real data. */
  static Fitter searching(Problem problem) {
    return sample -> {
      SearchResult found = Search.inDoubles(problem, sample, List.of(), false);
      return new FitOutcome(
          found.regular().isPresent() && found.inseparable().isEmpty()
              ? Kind.REGULAR
              : Kind.BOUNDARY,
          i -> found.estimate().values()[i],
          i ->
              found.covariance().map(covariance -> covariance.standardError(i)).orElse(Double.NaN));
    };
  }
}
