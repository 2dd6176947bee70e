package org.gfamily.internal.search;

import java.util.List;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * What the global search saw, all in its {@link StandardUnit}.
 *
 * @param origin the moderate point from which it set out
 * @param seeds points that may be on their way to a spike
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Exploration(
    StandardUnit unit,
    ParameterSpace space,
    double[] origin,
    LocalMaxima maxima,
    List<double[]> seeds) {
  private static final Termination AFTER_HUNT = Termination.USUAL.atMost(100);

  /** Explores, also from some starts for the data in their own unit. */
  static Exploration of(StandardUnit unit, MultiStart multiStart, List<double[]> starts) {
    LocalMaxima maxima = multiStart.run(starts.stream().map(unit::fromData).toList());
    List<SpikeSearch> hunts =
        SpikeSearch.all(
            unit.subsample(),
            multiStart.space(),
            new Spikes(unit.subsample().summands()).candidates(),
            SpikeSearch.LIGHT,
            multiStart.origin(),
            maxima);
    SharedObjective surface = unit.subsample().surface();
    maxima.addAll(
        surface.each(hunts, hunt -> surface.climb(multiStart.space(), hunt.last(), AFTER_HUNT)));
    return new Exploration(
        unit,
        multiStart.space(),
        multiStart.origin(),
        maxima,
        hunts.stream().flatMap(hunt -> hunt.seeds().stream()).toList());
  }

  Exploration withSeeds(List<double[]> others) {
    return new Exploration(unit, space, origin, maxima, others);
  }

  Summands summands() {
    return unit.subsample().summands();
  }
}
