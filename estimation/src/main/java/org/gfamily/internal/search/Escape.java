package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

/**
 * Where a climb that found no regular maximum was heading.
 *
 * @param runaways the parameters that go to an end of their range, in the model's order
 * @param spike the observation on which the density grows without bound, if it does
 */
public record Escape(List<Runaway> runaways, OptionalDouble spike) {
  static final Escape NOWHERE = new Escape(List.of(), OptionalDouble.empty());

  /** The share of its way that the farthest parameter is taken back, to see what follows it. */
  private static final double RETREAT = 0.25;

  private static final double FOLLOWS = 0.1;
  private static final double FAR = 3;
  private static final double PUSH = 3;
  private static final double NO_LOSS = 1e-4;
  private static final double STILL_RISING = 0.01;

  /**
   * A parameter on its way to a limit.
   *
   * @param limit an end of its range, or the observation at which it ends the support
   */
  public record Runaway(int parameter, double limit) {}

  /** Finds what runs off at the end of a climb, which set out from about the origin. */
  static Escape of(Terrain terrain, Space space, double[] origin, double[] values, Spikes spikes) {
 double height = terrain.height(values);
    double[] shifts = new double[values.length];
    for (int i : space.free()) {
      shifts[i] = space.shift(i, origin, values);
    }
    double[] earlier = retreat(terrain, space, values, shifts);
    List<Runaway> runaways = new ArrayList<>();
    OptionalDouble spike = spikes.at(values);
    for (int i : space.free()) {
      double lately = space.shift(i, earlier, values);
      boolean follows = Math.abs(lately) > FOLLOWS;
      double direction = Math.signum(Math.abs(shifts[i]) > FAR || !follows ? shifts[i] : lately);
      double pushed = terrain.height(space.moved(values, i, direction * PUSH));
      if (follows || (Math.abs(shifts[i]) > FAR && pushed > height - NO_LOSS)) {
        Parameter range = space.axis(i).range();
        double limit = direction > 0 ? range.upper() : range.lower();
        runaways.add(new Runaway(i, limit));
        if (spike.isEmpty()
            && range.allows(limit)
            && Math.abs(values[i] - limit) < 1e3 * Math.ulp(limit)
            && terrain.height(space.moved(values, i, -direction * PUSH))
                < height - STILL_RISING) {
          // The density has a pole at an end of the support, and that end has met an observation.
          spike = OptionalDouble.of(limit);
        }
      }
    }
    return new Escape(runaways, spike);
  }

  boolean isNowhere() {
    return runaways.isEmpty() && spike.isEmpty();
  }

  /** Returns the point of the same path at which the farthest parameter had gone less far. */
  private static double[] retreat(Terrain terrain, Space space, double[] values, double[] shifts) {
    int farthest =
        Arrays.stream(space.free())
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(shifts[i])))
            .orElseThrow();
    if (Math.abs(shifts[farthest]) < FAR) {
      return values;
    }
    Space others = space.holding(farthest);
    double[] earlier = values;
    double[] later = values;
    // Doubling steps, each started on the line through the last two, stay on a narrow ridge.
    for (int halvings = 6; halvings >= 0; halvings--) {
      double[] start = earlier.clone();
      for (int i : others.free()) {
        start[i] = space.axis(i).moved(earlier[i], space.shift(i, later, earlier));
      }
      start[farthest] =
          space
              .axis(farthest)
              .moved(values[farthest], -Math.scalb(RETREAT * shifts[farthest], -halvings));
      Climb climb = terrain.climb(others, start, Effort.ROUGH);
      earlier = climb.failed() ? earlier : climb.values();
    }
    return earlier;
  }

  

  /** Moves each runaway onto its limit, if its range includes that and nothing is lost there. */
  Climb landed(Terrain terrain, Space space, Climb end) {
    Climb best = end;
    for (Runaway runaway : runaways) {
      if (space.axis(runaway.parameter()).range().allows(runaway.limit())) {
        double[] values = best.values().clone();
        values[runaway.parameter()] = runaway.limit();
        double height = terrain.height(values);
        if (height >= best.height() - 1e-12 * (1 + Math.abs(height))) {
          best = new Climb(values, height, Climb.Outcome.STALLED);
        }
      }
    }
    return best;
  }
}
