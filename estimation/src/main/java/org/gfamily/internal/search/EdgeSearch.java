package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.objective.Constraint;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ActiveSet;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climb.Outcome;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Climbs along the edges where ends of the support, given by formulas such as a + b, meet the data.
 * A plain climb sticks where it first touches such an edge.
 */
final class EdgeSearch {
  /** A maximum under constraints is one of the objective if letting go gains less than this. */
  static final double NO_GAIN = 1e-7;

  static final Termination EFFORT = Termination.FULL.atMost(100);

  private EdgeSearch() {}

  /** Returns the climbs from a start with either end or both held, and those that then let go. */
  static List<Climb> climbs(Summands summands, ParameterSpace space, double[] start) {
    SumObjective objective = new SumObjective(summands);
    Climber climber = new Climber(objective, start.length);
    List<Constraint> ends = summands.ends();
    List<Climb> climbs = new ArrayList<>();
    for (List<Constraint> held :
        ends.size() > 1 ? List.of(ends, ends.subList(0, 1), ends.subList(1, 2)) : List.of(ends)) {
      Climb edge =
          ActiveSet.of(objective, space, held, start)
              .map(set -> set.climb(start, EFFORT))
              .orElse(Climb.failure(start));
      if (!edge.failed()) {
        Climb free = climber.climb(space, edge.values(), EFFORT);
        climbs.add(
            free.height() > edge.height() + NO_GAIN
                ? free
                : edge.as(edge.isRegular() ? Outcome.EDGE : Outcome.STALLED));
      }
    }
    return climbs;
  }
}
