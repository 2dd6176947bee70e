package org.gfamily.study;

import java.util.List;
import java.util.Map;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Parameter;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.search.LocalFit;
import org.gfamily.internal.search.LocalFit.Kind;
import org.gfamily.internal.search.LocalFitter;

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
  static Fitter searching(Problem problem, Study study) {
    Estimator estimator =
        Estimator.of(Method.of(problem.criterion().code())).fixing(study.fixed()).sequential();
    List<Parameter> parameters = study.model().parameters();
    return sample -> {
      Fit fit = estimator.fit(study.model(), sample);
      Map<String, Double> errors = fit.standardErrors().orElse(Map.of());
      return new FitOutcome(
          fit.status().isRegular() ? Kind.REGULAR : Kind.BOUNDARY,
          i -> fit.values()[i],
          i -> errors.getOrDefault(parameters.get(i).name(), Double.NaN));
    };
  }
}
