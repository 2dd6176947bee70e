package org.gfamily.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.DistanceCovariance;
import org.gfamily.internal.objective.Layout;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;
import org.jspecify.annotations.Nullable;

/**
 * Quick fits from given starts, for simulation, bootstrap and profiles. An instance serves one
 * thread and keeps its work space from one sample to the next; no result depends on an earlier one.
 */
public final class LocalFitter {
  private final Problem problem;
  private final DistanceCovariance distanceCovariance = new DistanceCovariance();
  private @Nullable Summands summands;
  private @Nullable SumObjective objective;
  private @Nullable Climber climber;

  public LocalFitter(Problem problem) {
    this.problem = problem;
  }

  /**
   * Sets the sample for the fits that follow.
   *
   * @throws org.gfamily.error.InvalidInputException if the method or the model cannot take it
   */
  public void load(Sample sample) {
    load(Layout.of(problem, sample));
  }

  /** Sets a sample of exact values, in any order. The array is neither kept nor changed. */
  public void load(double[] values) {
    load(Layout.of(problem, values));
  }

  private void load(Summands next) {
    summands = next;
    if (objective == null) {
      objective = new SumObjective(next);
      climber = new Climber(objective, problem.parameterCount());
    } else {
      objective.load(next);
    }
  }

  /** Climbs from a start that has every parameter; the fixed ones are overridden. */
  public LocalFit fit(double[] start) {
    return fit(requireNonNull(summands).space(), start);
  }

  /** Climbs with one more parameter held at its value in the start: a point of its profile. */
  public LocalFit fitHolding(int parameter, double[] start) {
    return fit(requireNonNull(summands).space().holding(parameter), start);
  }

  /** Returns the objective at a point, or NaN where rounding error may have made it. */
  public double height(double[] values) {
    return requireNonNull(objective).trustedValue(values);
  }

  private LocalFit fit(Space ranges, double[] start) {
    double[] from = problem.withFixed(start);
    Space space = ranges.centredOn(from, requireNonNull(objective));
    Climb climb = requireNonNull(climber).climb(space, from, Effort.USUAL);
    if (!climb.isRegular()) {
      LocalFit.Kind kind = climb.failed() ? LocalFit.Kind.FAILED : LocalFit.Kind.BOUNDARY;
      return new LocalFit(kind, climb.values(), climb.height(), Optional.empty());
    }
    Optional<Covariance> covariance =
        problem.criterion().isLikelihood()
            ? climber.inverseCurvature(space)
            : distanceCovariance.at(requireNonNull(summands), space, climb.values());
    return new LocalFit(LocalFit.Kind.REGULAR, climb.values(), climb.height(), covariance);
  }
}
