package org.gfamily.fit;

import com.google.common.collect.Iterables;
import java.util.Optional;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.search.Lookalikes;

/** Finds the simpler model that a fit on a boundary tends to. */
final class Limit {
  /** How far a fit that has all but arrived may be from its limit: in height, and in its cdf. */
  private static final double SAME_HEIGHT = 2e-3;

  private static final double SAME_CDF = 5e-4;
  private static final double NOT_LOWER = 1e-5;
  private static final double FARTHEST_CDF = 0.02;
  private static final int MOST_FITS = 4;

  private Limit() {}

  /**
   * Returns the fit of the simplest model that has nearly the same cdf, and whose own maximum is as
   * high as the path leads.
   *
   * @param prospect a guess of how much higher than the fit that is
   */
  static Optional<Fit> of(Fit fit, double prospect, Estimator plain) {
    Iterable<Lookalikes.Match> matches;
    try {
      matches =
          new Lookalikes(fit.model(), fit.distribution(), fit.sample())
              .simplerThan(
                  fit.freeParameters().size(), Math.min(FARTHEST_CDF, SAME_CDF + prospect));
    } catch (ComputationException e) {
      return Optional.empty();
    }
    for (Lookalikes.Match match : Iterables.limit(matches, MOST_FITS)) {
      Optional<Fit> limit =
          fitted(match, fit.sample(), plain)
              .filter(simpler -> simpler.logLikelihood() > fit.logLikelihood() - NOT_LOWER)
              .filter(
                  simpler ->
                      simpler.logLikelihood() < fit.logLikelihood() + SAME_HEIGHT + 3 * prospect);
      if (limit.isPresent()) {
        return limit;
      }
    }
    return Optional.empty();
  }

  private static Optional<Fit> fitted(Lookalikes.Match match, Sample sample, Estimator plain) {
    try {
      return Optional.of(plain.startingAt(match.values()).fit(match.model(), sample));
    } catch (ComputationException | InvalidInputException e) {
      // Its support leaves out an observation.
      return Optional.empty();
    }
  }
}
