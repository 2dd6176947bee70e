package org.gfamily.internal.search;

import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;

/** One version of a sample, whole or thinned, with its objective. */
record Subsample(Summands summands, SharedObjective surface) {
  static Subsample of(Summands summands, boolean parallel) {
    int parameters = summands.problem().parameterCount();
    return new Subsample(
        summands, new SharedObjective(() -> new SumObjective(summands), parameters, parallel));
  }

  Problem problem() {
    return summands.problem();
  }
}
