package org.gfamily.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.objective.DistanceCovariance;
import org.gfamily.internal.objective.MomentObjective;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.jspecify.annotations.Nullable;

/**
 * Quick fits from given starts, for simulation, bootstrap and profiles. An instance serves one
 * thread and keeps its work space from one sample to the next; no result depends on an earlier one.
 */
public final class LocalFitter {
  /** The least curvature of a maximum must be this many times the rounding error of its height. */
  private static final double CLEAR = 100;

  private static final int BREAK_RESOLUTION = 32;

  private final Problem problem;
  private final DistanceCovariance distanceCovariance = new DistanceCovariance();
  private ParameterSpace ranges;
  private @Nullable Climber climber;

  public LocalFitter(Problem problem) {
    this.problem = problem;
    ranges = problem.space();
  }

  /**
   * Sets the sample for the fits that follow.
   *
   * @throws InvalidInputException if the method or the model cannot take it
   */
  public void load(Sample sample) {
    if (problem.criterion().matchesMoments()) {
      load(SampleLayout.exactValues(problem.criterion(), sample));
    } else {
      load(SampleLayout.of(problem, sample));
    }
  }

  /** Sets a sample of exact values, in any order. The array is neither kept nor changed. */
  public void load(double[] values) {
    if (problem.criterion().matchesMoments()) {
      climber = new Climber(new MomentObjective(problem, values), problem.parameterCount());
    } else {
      load(SampleLayout.of(problem, values));
    }
  }

  private void load(Summands summands) {
    ranges = summands.space();
    if (climber != null && climber.objective() instanceof SumObjective sum) {
      sum.load(summands);
    } else {
      climber = new Climber(SumObjective.quick(summands), problem.parameterCount());
    }
  }

  /** Climbs from a start that has every parameter; the fixed ones are overridden. */
  public LocalFit fit(double[] start) {
    return fit(ranges, start);
  }

  /** Climbs with one more parameter held at its value in the start: a point of its profile. */
  public LocalFit fitHolding(int parameter, double[] start) {
    return fit(ranges.holding(parameter), start);
  }

  private LocalFit fit(ParameterSpace free, double[] start) {
    double[] from = problem.withFixed(start);
    ParameterSpace space = free.centredOn(from, climber().objective());
    boolean solving = problem.criterion().matchesMoments();
    Climb climb = climber().climb(space, from, solving ? MomentSearch.SOLVING : Termination.USUAL);
    return !problem.movingBreaks().isEmpty() && climber().objective() instanceof SumObjective sum
        ? amongBreaks(sum, space, climb)
        : judged(space, climb);
  }

  /** A plain climb stops at the first kink or jump, so the edges around its end are tried too. */
  private LocalFit amongBreaks(SumObjective sum, ParameterSpace space, Climb plain) {
    BreakSearch breaks = new BreakSearch(sum, space);
    breaks.around(plain.values(), BREAK_RESOLUTION);
    Optional<Maximum> corner = breaks.corner();
    Climb smooth =
        Stream.concat(Stream.of(plain), breaks.otherClimbs().stream())
            .filter(Climb::isRegular)
            .min(LocalMaxima.HIGHEST_FIRST)
            .orElse(plain);
    return corner
        .filter(top -> !smooth.isRegular() || top.climb().height() > smooth.height())
        .map(
            top ->
                new LocalFit(
                    LocalFit.Kind.REGULAR,
                    top.climb().values(),
                    top.climb().height(),
                    top.covariance()))
        .orElseGet(() -> judged(space, climber().climb(space, smooth.values(), Termination.USUAL)));
  }

  /** Says what the end of the climber's last climb is. */
  private LocalFit judged(ParameterSpace space, Climb climb) {
    if (!climb.isRegular()
        || (climber().objective() instanceof MomentObjective moments
            && !moments.isSolvedAt(climb.values()))) {
      LocalFit.Kind kind = climb.failed() ? LocalFit.Kind.FAILED : LocalFit.Kind.BOUNDARY;
      return new LocalFit(kind, climb.values(), climb.height(), Optional.empty());
    }
    Optional<Covariance> covariance = covariance(space, climb);
    return covariance.isPresent() && isFeigned(space, climb.values(), covariance.get())
        ? new LocalFit(LocalFit.Kind.BOUNDARY, climb.values(), climb.height(), Optional.empty())
        : new LocalFit(LocalFit.Kind.REGULAR, climb.values(), climb.height(), covariance);
  }

  /** Far along a ridge that has levelled off, rounding error alone can curve it into a maximum. */
  private boolean isFeigned(ParameterSpace space, double[] values, Covariance covariance) {
    double widest = 0;
    for (int k = 0; k < space.dimension(); k++) {
      int i = space.free(k);
      widest = Math.max(widest, covariance.standardError(i) / space.axis(i).slope(values[i]));
    }
    return widest > StatusCheck.FLAT
        && climber().objective() instanceof SumObjective sum
        && Double.isNaN(sum.valueWithin(values, 1 / (CLEAR * widest * widest * sum.size())));
  }

  private Optional<Covariance> covariance(ParameterSpace space, Climb maximum) {
    if (problem.criterion().isLikelihood()) {
      return climber().inverseCurvature(space);
    }
    return climber().objective() instanceof SumObjective sum
        ? distanceCovariance.at(sum.summands(), space, maximum.values())
        : Optional.empty();
  }

  private Climber climber() {
    return requireNonNull(climber, "no sample is loaded");
  }
}
