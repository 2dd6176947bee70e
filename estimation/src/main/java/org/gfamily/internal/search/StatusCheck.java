package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.objective.CheckedSum;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.DistanceCovariance;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.internal.search.BoundaryPath.Runaway;

/** Confirms the finalists of a search on the whole sample, and establishes what each is. */
final class StatusCheck {
  /** A point counts as higher than another only by this much. */
  private static final double HIGHER = 1e-6;

  /** With more rounding error than this for each unit, a point is confirmed in higher precision. */
  private static final double QUIET = 1e-8;

  /** The same for a maximum at which a coordinate has a standard error over {@link #FLAT}. */
  private static final double SILENT = 1e-11;

  private static final double FLAT = 20;

  /** Higher precision is too slow for more rows; the search's own check on rounding must do. */
  private static final int MOST_CHECKED_ROWS = 300;

  private static final double ARRIVED = 1e-8;
  private static final int FINALISTS = 4;

  private final Subsample subsample;
  private final Summands summands;
  private final RidgeTrace tracer;
  private final ParameterSpace space;
  private final SumObjective plain;

  StatusCheck(Subsample subsample, RidgeTrace tracer) {
    this.subsample = subsample;
    this.tracer = tracer;
    summands = subsample.summands();
    space = tracer.space();
    plain = new SumObjective(summands);
  }

  SearchResult findings(LocalMaxima maxima) {
    Optional<Climb> regular =
        maxima.best(climb -> climb.isRegular() || isHiddenByNoise(climb), FINALISTS).stream()
            .filter(climb -> !tracer.spikes().isAtEnd(climb.values()))
            .map(this::confirmedMaximum)
            .filter(Climb::isRegular)
            .findFirst();
    double toBeat = regular.map(StatusCheck::toBeat).orElse(Double.NEGATIVE_INFINITY);
    Optional<BoundaryPath> beyond =
        maxima.best(climb -> climb.height() > toBeat, FINALISTS).stream()
            .filter(climb -> canBeConfirmed(climb, climb.height() - toBeat))
            .map(this::confirmedHeight)
            .filter(climb -> climb.height() > toBeat)
            .findFirst()
            .map(this::pathTo);
    Climb highest = beyond.map(BoundaryPath::end).or(() -> regular).orElseThrow(this::failure);
    boolean rivalsMatter =
        summands.problem().criterion() == Criterion.ML
            && beyond.map(path -> regular.isEmpty() && path.spike().isEmpty()).orElse(true);
    Optional<BoundaryPath> rival =
        rivalsMatter ? rival(maxima, highest, regular.isPresent()) : Optional.empty();
    return new SearchResult(regular, regular.flatMap(this::covariance), beyond, rival, List.of());
  }

  private static double toBeat(Climb climb) {
    return climb.height() + HIGHER + 1e-12 * Math.abs(climb.height());
  }

  private BoundaryPath pathTo(Climb end) {
    BoundaryPath path = tracer.trace(end);
    if (path.spike().isEmpty()) {
      // The highest point of all needs no more proof than that its density is a spike.
      path =
          new BoundaryPath(end, path.runaways(), tracer.spikes().at(end.values()), path.prospect());
    }
    return path.spike().isEmpty() ? path.endingAt(landed(path)) : path;
  }

  /** Moves each runaway onto its limit, if its range includes that and it has all but arrived. */
  private Climb landed(BoundaryPath path) {
    double[] values = path.end().values().clone();
    for (Runaway runaway : path.runaways()) {
      int i = runaway.parameter();
      FreeCoordinate axis = space.axis(i);
      double scale = Math.max(Math.abs(values[i]), axis.slope(tracer.origin()[i]));
      if (axis.range().allows(runaway.limit())
          && Math.abs(values[i] - runaway.limit()) < ARRIVED * scale) {
        values[i] = runaway.limit();
      }
    }
    return new Climb(values, path.end().height(), path.end().outcome());
  }

  /** Returns a lower path that would change the status if it could be followed to its end. */
  private Optional<BoundaryPath> rival(LocalMaxima maxima, Climb highest, boolean hasMaximum) {
    List<Climb> lower =
        maxima.best(climb -> !climb.isRegular() && toBeat(climb) < highest.height(), FINALISTS);
    return subsample.surface().each(lower, tracer::trace).stream()
        .filter(path -> !path.runaways().isEmpty() && (hasMaximum || path.spike().isPresent()))
        .filter(path -> path.end().height() + path.prospect() > toBeat(highest))
        .findFirst();
  }

  /** Returns whether a climb may have stalled only because rounding error hid the last steps. */
  private boolean isHiddenByNoise(Climb climb) {
    return !isQuiet(climb)
        && subsample.surface().with(climber -> climber.isNearMaximum(space, climb.values()))
        && tracer.spikes().at(climb.values()).isEmpty();
  }

  private Climb confirmedMaximum(Climb maximum) {
    return isQuiet(maximum, isFlat(maximum) ? SILENT : QUIET)
        ? maximum
        : checkedClimber().climb(space, maximum.values(), Termination.USUAL.atMost(5));
  }

  /** On a nearly level ridge, even slight noise in the Hessian can feign a maximum. */
  private boolean isFlat(Climb maximum) {
    double[] values = maximum.values();
    double[] slopes = space.slopes(values);
    return summands.rows() <= MOST_CHECKED_ROWS
        && subsample
            .surface()
            .with(climber -> climber.inverseCurvatureAt(space, values))
            .map(
                inverse ->
                    IntStream.of(space.free())
                        .anyMatch(i -> inverse.standardError(i) > FLAT * slopes[i]))
            .orElse(true);
  }

  /** Where higher precision is too slow, a point must lead by more than its rounding error. */
  private boolean canBeConfirmed(Climb climb, double lead) {
    return summands.rows() <= MOST_CHECKED_ROWS
        || Double.isFinite(plain.valueWithin(climb.values(), lead / summands.size()));
  }

  /** Returns a point with its height confirmed, as no more than the end of a climb. */
  private Climb confirmedHeight(Climb climb) {
    double height =
        isQuiet(climb) ? climb.height() : new CheckedSum(summands).trustedValue(climb.values());
    return new Climb(climb.values(), height, Climb.Outcome.STALLED);
  }

  private boolean isQuiet(Climb climb) {
    return isQuiet(climb, QUIET);
  }

  private boolean isQuiet(Climb climb, double tolerance) {
    return summands.rows() > MOST_CHECKED_ROWS
        || Double.isFinite(plain.valueWithin(climb.values(), tolerance));
  }

  private Climber checkedClimber() {
    return new Climber(new CheckedSum(summands), summands.problem().parameterCount());
  }

  private Optional<Covariance> covariance(Climb maximum) {
    if (!summands.problem().criterion().isLikelihood()) {
      return new DistanceCovariance().at(summands, space, maximum.values());
    }
    return isQuiet(maximum)
        ? subsample.surface().with(climber -> climber.inverseCurvatureAt(space, maximum.values()))
        : checkedClimber().inverseCurvatureAt(space, maximum.values());
  }

  private ComputationException failure() {
    return new ComputationException(
        summands.problem().model() + " could not be evaluated accurately on the whole sample");
  }
}
