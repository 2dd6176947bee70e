package org.gfamily.internal.search;

import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;

/** One version of a sample, whole or thinned, with its objective. */
record Level(Summands summands, Terrain terrain) {
  static Level of(Summands summands, boolean parallel) {
    int parameters = summands.problem().parameterCount();
    return new Level(summands, new Terrain(() -> new SumObjective(summands), parameters, parallel));
  }

  Problem problem() {
    return summands.problem();
  }
}
