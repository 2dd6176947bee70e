package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * A hunt for a path on which the density piles up on one observation, or breaks off at it. Such
 * paths lie behind deep valleys. Counting that observation many times over fills the valley.
 *
 * @param seeds the ends of the climbs with extra weight that found no maximum
 * @param last the end of the last of those climbs, whatever it found
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpikeSearch(List<double[]> seeds, double[] last) {
  /**
   * The extra weights, as shares of the sample: those that usually serve, and those for deep
   * valleys.
   */
  static final List<Double> LIGHT = List.of(0.5, 0.1);

  static final List<Double> HEAVY = List.of(30.0, 3.0, 0.5);
  private static final Termination LURED = new Termination(1e-3, 40);

  /** Hunts at each place, from the origin and from the best regular maximum. */
  static List<SpikeSearch> all(
      Subsample subsample,
      ParameterSpace space,
      List<Double> places,
      List<Double> shares,
      double[] origin,
      LocalMaxima maxima) {
    List<Supplier<SpikeSearch>> hunts = new ArrayList<>();
    for (double place : places) {
      hunts.add(() -> hunt(subsample, space, place, origin, shares));
      maxima
          .best(Climb::isRegular)
          .ifPresent(top -> hunts.add(() -> hunt(subsample, space, place, top.values(), shares)));
    }
    return subsample.surface().each(hunts, Supplier::get);
  }

  private static SpikeSearch hunt(
      Subsample subsample,
      ParameterSpace space,
      double place,
      double[] start,
      List<Double> shares) {
    Summands summands = subsample.summands();
    SumObjective objective = new SumObjective(summands);
    Climber climber = new Climber(objective, start.length);
    List<double[]> seeds = new ArrayList<>();
    double[] values = start;
    for (double share : shares) {
      objective.load(summands.withEmphasis(place, share * summands.size()));
      Climb lured = climber.climb(space, values, LURED);
      values = lured.values();
      if (!lured.isRegular() && !lured.failed()) {
        seeds.add(values);
      }
    }
    return new SpikeSearch(seeds, values);
  }
}
