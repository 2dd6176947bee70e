package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;
import org.gfamily.internal.search.Escape.Runaway;

/**
 * Looks for the paths on which the density piles up on one observation, or breaks off at it. They
 * lie behind deep valleys. Counting that observation many times over fills the valley, and the
 * climb then goes on with the true counts.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpikeHunt(double place, double[] start) {
  private static final List<Double> SHARES = List.of(0.5, 0.1);
  private static final List<Double> POLE_SHARES = List.of(1.0);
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
        hunts, hunt -> terrain.climb(space, hunt.lured(level.summands(), space, SHARES), FREE));
  }

  /**
   * Looks for a member whose density has a pole at a moving end of its support, as a
   * three-parameter Weibull has for a shape below 1. With that end on an observation the likelihood
   * is infinite, though the nearest double may leave it below the regular maximum.
   */
  static Optional<Escape> pole(Level level, Space space, Spikes spikes, double[] start) {
    if (!spikes.canHavePole()) {
      return Optional.empty();
    }
    for (double place : spikes.candidates()) {
      double[] values = new SpikeHunt(place, start).lured(level.summands(), space, POLE_SHARES);
      OptionalDouble pole = spikes.atPole(values);
      if (pole.isPresent()) {
        Climb end = new Climb(values, Double.POSITIVE_INFINITY, Climb.Outcome.STALLED);
        return Optional.of(
            new Escape(end, endingAt(space, pole.getAsDouble()), pole, Double.POSITIVE_INFINITY));
      }
    }
    return Optional.empty();
  }

  /** Returns the parameters whose range the observation ends. */
  private static List<Runaway> endingAt(Space space, double observation) {
    return IntStream.of(space.free())
        .filter(
            i ->
                space.axis(i).range().lower() == observation
                    || space.axis(i).range().upper() == observation)
        .mapToObj(i -> new Runaway(i, observation))
        .toList();
  }

  private double[] lured(Summands summands, Space space, List<Double> shares) {
    SumObjective objective = new SumObjective(summands);
    Climber climber = new Climber(objective, start.length);
    double[] values = start;
    for (double share : shares) {
      objective.load(summands.withEmphasis(place, share * summands.size()));
      values = climber.climb(space, values, LURED).values();
    }
    return values;
  }
}
