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
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.internal.search.BoundaryPath.Runaway;

/**
 * Looks for the paths on which the density piles up on one observation, or breaks off at it. They
 * lie behind deep valleys. Counting that observation many times over fills the valley, and the
 * climb then goes on with the true counts.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpikeSearch(double place, double[] start) {
  private static final List<Double> SHARES = List.of(0.5, 0.1);
  private static final List<Double> POLE_SHARES = List.of(1.0);
  private static final Termination LURED = new Termination(1e-3, 40);
  private static final Termination FREE = Termination.USUAL.atMost(100);

  /** Returns the ends of hunts from the origin and from the best regular maximum. */
  static List<Climb> climbs(
      Subsample subsample,
      ParameterSpace space,
      Spikes spikes,
      double[] origin,
      LocalMaxima maxima) {
    List<SpikeSearch> hunts = new ArrayList<>();
    for (double place : spikes.candidates()) {
      hunts.add(new SpikeSearch(place, origin));
      maxima
          .best(Climb::isRegular)
          .ifPresent(top -> hunts.add(new SpikeSearch(place, top.values())));
    }
    SharedObjective surface = subsample.surface();
    return surface.each(
        hunts, hunt -> surface.climb(space, hunt.lured(subsample.summands(), space, SHARES), FREE));
  }

  /**
   * Looks for a member whose density has a pole at a moving end of its support, as a
   * three-parameter Weibull has for a shape below 1. With that end on an observation the likelihood
   * is infinite, though the nearest double may leave it below the regular maximum.
   */
  static Optional<BoundaryPath> pole(
      Subsample subsample, ParameterSpace space, Spikes spikes, double[] start) {
    if (!spikes.canHavePole()) {
      return Optional.empty();
    }
    for (double place : spikes.candidates()) {
      double[] values =
          new SpikeSearch(place, start).lured(subsample.summands(), space, POLE_SHARES);
      OptionalDouble pole = spikes.atPole(values);
      if (pole.isPresent()) {
        Climb end = new Climb(values, Double.POSITIVE_INFINITY, Climb.Outcome.STALLED);
        return Optional.of(
            new BoundaryPath(
                end, endingAt(space, pole.getAsDouble()), pole, Double.POSITIVE_INFINITY));
      }
    }
    return Optional.empty();
  }

  /** Returns the parameters whose range the observation ends. */
  private static List<Runaway> endingAt(ParameterSpace space, double observation) {
    return IntStream.of(space.free())
        .filter(
            i ->
                space.axis(i).range().lower() == observation
                    || space.axis(i).range().upper() == observation)
        .mapToObj(i -> new Runaway(i, observation))
        .toList();
  }

  private double[] lured(Summands summands, ParameterSpace space, List<Double> shares) {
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
