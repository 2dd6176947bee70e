package org.gfamily.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Climbs with some inequality constraints held as equalities. Each is solved for the parameter to
 * which it responds most. An instance serves one thread.
 */
public final class ActiveSet {
  private final Climber climber;
  private final ParameterSpace free;

  /** Outermost first: each is a function of what those before it have solved for. */
  private final List<ConstrainedObjective> eliminations;

  private ActiveSet(Climber climber, ParameterSpace free, List<ConstrainedObjective> eliminations) {
    this.climber = climber;
    this.free = free;
    this.eliminations = eliminations;
  }

  /** Holds each constraint at 0, unless no free parameter is left to move one near these values. */
  public static Optional<ActiveSet> of(
      Objective objective,
      ParameterSpace space,
      List<? extends Objective> constraints,
      double[] near) {
    List<Objective> pending = new ArrayList<>(constraints);
    List<ConstrainedObjective> eliminations = new ArrayList<>();
    ParameterSpace free = space;
    Objective reduced = objective;
    while (!pending.isEmpty()) {
      Objective constraint = pending.remove(0);
      double[] jet = new double[Objective.jetLength(near.length)];
      constraint.evaluate(near, free.slopes(near), jet);
      int solved =
          IntStream.of(free.free())
              .filter(i -> Math.abs(jet[1 + i]) > 0)
              .reduce((i, j) -> Math.abs(jet[1 + j]) > Math.abs(jet[1 + i]) ? j : i)
              .orElse(-1);
      if (solved < 0) {
        return Optional.empty();
      }
      FreeCoordinate axis = space.axis(solved);
      eliminations.add(0, new ConstrainedObjective(reduced, constraint, solved, axis));
      pending.replaceAll(other -> new ConstrainedObjective(other, constraint, solved, axis));
      reduced = eliminations.get(0);
      free = free.holding(solved);
    }
    return Optional.of(new ActiveSet(new Climber(reduced, near.length), free, eliminations));
  }

  /** Climbs from a start, which need not meet the constraints. */
  public Climb climb(double[] start, Termination termination) {
    Climb climb = climber.climb(free, start, termination);
    Optional<double[]> values = Optional.of(climb.values());
    for (ConstrainedObjective elimination : eliminations) {
      values = values.flatMap(elimination::onSurface);
    }
    return values
        .map(all -> new Climb(all, climb.height(), climb.outcome()))
        .orElseGet(() -> Climb.failure(start));
  }

  /** Returns the inverse of minus the Hessian in the parameters that are not solved for. */
  public Optional<Covariance> inverseCurvatureAt(double[] values) {
    return climber.inverseCurvatureAt(free, values);
  }
}
