package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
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

  static final double FLAT = 20;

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

  /** Takes the ends of climbs, and the best maximum at a break of the model. */
  SearchResult findings(LocalMaxima maxima, Optional<Maximum> corner) {
    Optional<Climb> smooth =
        maxima.best(climb -> climb.isRegular() || isHiddenByNoise(climb), FINALISTS).stream()
            .filter(climb -> !tracer.spikes().isAtEnd(climb.values()))
            .map(this::confirmedMaximum)
            .filter(Climb::isRegular)
            .findFirst();
    Optional<Maximum> maximum =
        corner
            .filter(top -> smooth.isEmpty() || top.climb().height() > toBeat(smooth.get()))
            .or(() -> smooth.map(climb -> Maximum.regular(climb, covariance(climb))));
    double toBeat = maximum.map(top -> toBeat(top.climb())).orElse(Double.NEGATIVE_INFINITY);
    Optional<BoundaryPath> beyond = highestPath(maxima, toBeat, climb -> true);
    SearchResult found =
        new SearchResult(maximum, beyond, Optional.empty(), List.of(), Optional.empty());
    if (maximum.isEmpty() && beyond.isEmpty()) {
      throw failure();
    }
    if (maximum.isPresent() && found.isUnbounded()) {
      // A spike does the maximum no harm, so it must not hide a boundary that does.
      return highestPath(maxima, toBeat, climb -> tracer.spikes().at(climb.values()).isEmpty())
          .filter(path -> path.spike().isEmpty() && !path.runaways().isEmpty())
          .map(boundary -> found.withPaths(boundary, beyond))
          .orElse(found);
    }
    boolean rivalsMatter =
        summands.problem().criterion() == Criterion.ML
            && !found.isUnbounded()
            && (maximum.isEmpty() || beyond.isEmpty());
    Optional<BoundaryPath> rival =
        rivalsMatter ? rival(maxima, found.highest(), maximum.isPresent()) : Optional.empty();
    return new SearchResult(maximum, beyond, rival, List.of(), Optional.empty());
  }

  private Optional<BoundaryPath> highestPath(
      LocalMaxima maxima, double toBeat, Predicate<Climb> kind) {
    return maxima.best(kind.and(climb -> climb.height() > toBeat), FINALISTS).stream()
        .filter(climb -> canBeConfirmed(climb, climb.height() - toBeat))
        // Plain climbs stall beside the maximum on an edge.
        .map(
            climb ->
                maxima
                    .best(
                        edge ->
                            edge.outcome() == Climb.Outcome.EDGE && toBeat(edge) > climb.height())
                    .filter(kind)
                    .orElse(climb))
        .map(this::confirmedHeight)
        .filter(climb -> climb.height() > toBeat)
        .findFirst()
        .map(this::pathTo);
  }

  /** Returns the height above which a point counts as higher than this one. */
  static double toBeat(Climb climb) {
    return climb.height() + HIGHER + 1e-12 * Math.abs(climb.height());
  }

  private BoundaryPath pathTo(Climb end) {
    BoundaryPath path =
        end.outcome() == Climb.Outcome.EDGE
            ? new BoundaryPath(end, List.of(), OptionalDouble.empty(), 0)
            : tracer.trace(end);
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
        maxima.best(
            climb ->
                !climb.isRegular()
                    && climb.outcome() != Climb.Outcome.EDGE
                    && toBeat(climb) < highest.height(),
            FINALISTS);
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
    return new Climb(
        climb.values(),
        height,
        climb.outcome() == Climb.Outcome.EDGE ? climb.outcome() : Climb.Outcome.STALLED);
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
