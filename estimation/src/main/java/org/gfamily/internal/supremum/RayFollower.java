package org.gfamily.internal.supremum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfamily.internal.numeric.precise.WideDecimal;
import org.gfamily.internal.objective.PreciseBudget;
import org.gfamily.internal.objective.PreciseSum;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ParameterSpace;

/** Follows {@link Ray}s in ball arithmetic, all within one budget of work. */
public final class RayFollower {
  private static final long WORK = 10_000_000;

  /**
   * The times at which a spike is examined, for a rate of 1; and those where terms fall like log t.
   */
  private static final List<Double> SPIKE_TIMES = List.of(8.0, 40.0);

  private static final List<Double> SLOW_TIMES = List.of(40.0, 100.0, 250.0);
  private static final List<Double> BOUNDARY_TIMES = List.of(2.0, 4.0, 9.0);

  /** A witness on a spike aims this far above the height that it is to pass. */
  private static final double LEAD = 1;

  private static final int MOST_LEAPS = 6;
  private static final int PLAIN_DIGITS = 24;

  /**
   * A spike that grows without bound.
   *
   * @param witness a point on it above the height to pass, unless that takes too many digits
   */
  public record Spike(Ray ray, Optional<WitnessPoint> witness) {}

  private final Summands coarse;
  private final Summands whole;
  private final ParameterSpace space;
  private final PreciseBudget budget = new PreciseBudget(WORK);

  /** Takes a sample, and the same or a stand-in of a few hundred rows at most. */
  public RayFollower(Summands whole, Summands coarse, ParameterSpace space) {
    this.coarse = coarse;
    this.whole = whole;
    this.space = space;
  }

  /**
   * Returns the spike of a ray, if the log density at its observation rises steadily while the
   * other terms stay, or fall only like log t.
   *
   * @param bar the height that a witness must pass; empty if none is wanted
   */
  public Optional<Spike> spike(Ray ray, OptionalDouble bar) {
    RayPoints points = points(ray);
    PreciseSum peak = new PreciseSum(coarse.densityAt(ray.place()), budget);
    List<Station> stations = new ArrayList<>();
    double slope = 0;
    for (double time : ray.isSlow() ? SLOW_TIMES : SPIKE_TIMES) {
      Optional<Station> next = station(points, time / ray.rate(), peak);
      if (next.isEmpty() || whole.weightAt(ray.place()) == 0) {
        return Optional.empty();
      }
      if (!stations.isEmpty()) {
        double least = Math.max(0.7 * slope, ray.leastRise());
        slope =
            (next.get().height() - stations.get(0).height())
                / (next.get().time() - stations.get(0).time());
        if (slope < least) {
          return Optional.empty();
        }
      }
      stations.add(0, next.get());
    }
    double rise = slope * whole.weightAt(ray.place());
    Station last = stations.get(0);
    return netRise(points, stations.get(1), last, rise).stream()
        .mapToObj(
            net ->
                new Spike(
                    ray,
                    bar.isEmpty()
                        ? Optional.empty()
                        : witness(points, last, net, bar.getAsDouble())))
        .findAny();
  }

  /** Returns the slope of the whole objective, if the other terms do not undo that of the spike. */
  private OptionalDouble netRise(RayPoints points, Station earlier, Station later, double rise) {
    PreciseSum bulk =
        new PreciseSum(coarse.bulkBeside(points.ray().place(), RayFinder.BULK_ROWS), budget);
    double loss = measured(points, earlier, bulk).height() - measured(points, later, bulk).height();
    double time = later.time() - earlier.time();
    boolean isSlight =
        points.ray().isSlow()
            ? loss < 3 * Math.log(later.time() / earlier.time()) * coarse.size()
            : loss < Math.max(rise * time / 2, 1e-3 * coarse.size());
    double slope =
        points.ray().isSlow() ? rise : rise - Math.max(0, Math.min(rise / 2, loss / time));
    return isSlight ? OptionalDouble.of(slope) : OptionalDouble.empty();
  }

  /**
   * Leaps to where the spike should pass the bar, and not much further: a witness is to be short.
   */
  private Optional<WitnessPoint> witness(RayPoints points, Station start, double rise, double bar) {
    PreciseSum sum = new PreciseSum(whole, budget);
    // A stand-in tells well enough how far there is to go.
    boolean isWhole = coarse.rows() == whole.rows();
    Optional<Station> here =
        Optional.of(measured(points, start, isWhole ? sum : new PreciseSum(coarse, budget)));
    Optional<WitnessPoint> found = Optional.empty();
    for (int leap = 0;
        leap < MOST_LEAPS && here.isPresent() && !Double.isNaN(here.get().height());
        leap++) {
      Station at = here.get();
      double shortfall = bar + LEAD - at.height();
      if (shortfall < LEAD * 0.9 && (isWhole || leap > 0)) {
        found = Optional.of(at.witness());
      }
      if (found.isPresent() && (leap > 0 || shortfall > -10 * rise)) {
        break;
      }
      double time = at.time() + shortfall / rise * (shortfall > 0 ? 1 + 0.1 * leap * leap : 0.9);
      here =
          station(points, Math.max(start.time() / 20, time), sum)
              .filter(next -> shortfall < 0 || next.height() > at.height() + shortfall / 5);
    }
    return found;
  }

  /** Returns the first point of a ray toward a boundary that is above a bar, if it gets there. */
  public Optional<WitnessPoint> above(Ray ray, double bar) {
    RayPoints points = points(ray);
    PreciseSum sum = new PreciseSum(whole, budget);
    // A seed is seldom further below its limit than this.
    double last = bar - 3 - 0.03 * whole.size();
    for (double time : BOUNDARY_TIMES) {
      Optional<Station> next = station(points, time / ray.rate(), sum);
      if (next.isEmpty() || next.get().height() > bar) {
        return next.map(Station::witness);
      }
      if (next.get().height() + 2 * (next.get().height() - last) < bar) {
        break;
      }
      last = next.get().height();
    }
    return Optional.empty();
  }

  /** A point of a ray, with the value of some sum there. */
  private record Station(double time, List<WideDecimal> values, double height) {
    WitnessPoint witness() {
      return new WitnessPoint(values, height);
    }
  }

  private RayPoints points(Ray ray) {
    return new RayPoints(ray, whole.problem(), space, new Spikes(coarse).logOdds(), budget);
  }

  private Optional<Station> station(RayPoints points, double time, PreciseSum sum) {
    return budget.isSpent()
        ? Optional.empty()
        : points
            .at(time)
            .map(values -> measured(points, new Station(time, values, Double.NaN), sum))
            .filter(station -> Double.isFinite(station.height()));
  }

  /** Beside a moving end, only one observation needs many digits. */
  private static Station measured(RayPoints points, Station at, PreciseSum sum) {
    int digits = points.ray().movesEnd() ? PLAIN_DIGITS : points.digits(at.time());
    return new Station(at.time(), at.values(), sum.at(at.values(), digits));
  }
}
