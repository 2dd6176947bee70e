package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

/**
 * Looks for the paths on which the density piles up on one observation, or breaks off at it. They
 * lie behind deep valleys. Counting that observation many times over fills the valley, and the
 * climb then goes on with the true counts.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpikeHunt(double place, double[] start) {
  private static final List<Double> SHARES = List.of(0.5, 0.1);
  private static final Effort LURED = new Effort(1e-3, 40);
  private static final Effort FREE = Effort.USUAL.atMost(100);

  /** Returns the ends of hunts from the origin and from the best regular maximum. */
  static List<Climb> climbs(Level level, Space space, Spikes spikes, double[] origin, Peaks peaks) {
    List<SpikeHunt> hunts = new ArrayList<>();
    for (double place : spikes.candidates()) {
      hunts.add(new SpikeHunt(place, origin));
      peaks.best(Climb::isRegular).ifPresent(top -> hunts.add(new SpikeHunt(place, top.values())));
    }
    Terrain terrain = level.terrain();
    return terrain.each(
        hunts, hunt -> terrain.climb(space, hunt.lured(level.summands(), space), FREE));
  }

  private double[] lured(Summands summands, Space space) {
    SumObjective objective = new SumObjective(summands);
    Climber climber = new Climber(objective, start.length);
    double[] values = start;
    for (double share : SHARES) {
      objective.load(summands.withEmphasis(place, share * summands.size()));
      values = climber.climb(space, values, LURED).values();
    }
    return values;
  }
}
