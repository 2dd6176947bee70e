package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.internal.search.BoundaryPath.Runaway;

/**
 * Finds where a climb was heading, by retracing its ridge. The parameter that has gone farthest
 * from the origin is taken back a quarter and then half of its way, with the others refitted. What
 * changes about as much over the last quarter as over the one before has no finite limit.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RidgeTrace(SharedObjective surface, ParameterSpace space, double[] origin, Spikes spikes) {
  private static final Termination REFIT = new Termination(1e-5, 30);
  private static final double FIRST_STEP = 0.1;

  /** A coordinate has gone far if it has moved by this much. */
  private static final double FAR = 3;

  private static final double NO_LOSS = 1e-4;

  /** The least change over the last quarter, and its least ratio to the one before. */
  private static final double NOTICEABLE = 0.1;

  /** Quantities that settle like 1/t have a ratio of 0.5, and those that grow like log t of 0.7. */
  private static final double UNABATED = 0.62;

  /** Returns the path that leads to the end of a climb. */
  BoundaryPath trace(Climb end) {
    double[] last = end.values();
    int farthest =
        Arrays.stream(space.free())
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(space.shift(i, origin, last))))
            .orElseThrow();
    List<Climb> retraced = retraced(end, farthest);
    double[] middle = retraced.get(retraced.size() - 2).values();
    double[] first = retraced.get(retraced.size() - 1).values();
    List<Runaway> runaways = new ArrayList<>();
    for (int i : space.free()) {
      runaway(i, first, middle, last).ifPresent(runaways::add);
    }
    double rise = surface.height(last) - surface.height(middle);
    OptionalDouble spike = OptionalDouble.empty();
    if (rise > NOTICEABLE) {
      spike = spikes.growing(first, middle, last, (a, b) -> b > 0 && isUnabated(a, b));
    }
    double prospect = prospect(last, retraced);
    return new BoundaryPath(
        end, runaways, spike, spike.isPresent() ? Double.POSITIVE_INFINITY : prospect);
  }

  /**
   * A height that settles like 1/t has as much still to come as its last slope gives over the whole
   * way. Only refits that converged count, since any other makes the slope look too steep.
   */
  private double prospect(double[] last, List<Climb> retraced) {
    double height = surface.height(last);
    double slope =
        IntStream.range(0, retraced.size())
            .takeWhile(i -> retraced.get(i).isRegular())
            .mapToDouble(i -> Math.scalb(height - retraced.get(i).height(), retraced.size() - i))
            .min()
            .orElse(0);
    return Math.max(0, slope);
  }

  /** Returns points of the ridge at doubling distances, each guessed from the one before. */
  private List<Climb> retraced(Climb end, int farthest) {
    double[] last = end.values();
    double way = space.shift(farthest, origin, last);
    if (Math.abs(way) < FAR) {
      return List.of(end, end);
    }
    ParameterSpace others = space.holding(farthest);
    List<Climb> points = new ArrayList<>();
    Climb point = end;
    for (int halvings = Math.getExponent(way / 2 / FIRST_STEP); halvings >= 0; halvings--) {
      double[] plain = point.values().clone();
      plain[farthest] = space.axis(farthest).moved(last[farthest], -Math.scalb(way / 2, -halvings));
      Climb climb = surface.climbAhead(others, last, plain, 1, REFIT);
      point = climb.failed() ? point : climb;
      points.add(point);
    }
    return points;
  }

  private Optional<Runaway> runaway(int i, double[] first, double[] middle, double[] last) {
    double way = space.shift(i, origin, last);
    // It may have run off on its own, so far that it no longer matters.
    boolean isSpent =
        Math.abs(way) > FAR
            && surface.height(space.moved(last, i, Math.copySign(FAR, way)))
                > surface.height(last) - NO_LOSS;
    double lately = space.shift(i, middle, last);
    // If the retracing failed or lost the ridge, the way from the origin has to tell.
    boolean isLost =
        Math.abs(way) > 2 * FAR
            && (way * lately < -NOTICEABLE * Math.abs(way) || Arrays.equals(first, middle));
    if (!isSpent && !isLost && !isUnabated(space.shift(i, first, middle), lately)) {
      return Optional.empty();
    }
    double direction = isSpent || isLost ? way : lately;
    Parameter range = space.axis(i).range();
    return Optional.of(new Runaway(i, direction > 0 ? range.upper() : range.lower()));
  }

  private static boolean isUnabated(double earlier, double later) {
    return Math.abs(later) > NOTICEABLE && earlier / later > 0 && later / earlier > UNABATED;
  }
}
