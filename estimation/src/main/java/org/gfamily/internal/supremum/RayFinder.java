package org.gfamily.internal.supremum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.objective.Constraint;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ActiveSet;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.internal.supremum.Tangents.Proposal;

/**
 * Proposes the {@link Ray}s on which a climb might go on, from first derivatives in doubles.
 *
 * <p>Far out, the parameters of such paths are powers of one another, so that their coordinates
 * have small whole slopes. The right slopes sharpen the distribution at one observation, and leave
 * the density at the others as it is.
 */
public final class RayFinder {
  static final int BULK_ROWS = 4;

  /** The log of how far a density must stand out to be on its way to a spike, and well on it. */
  private static final double PROMINENT = 3.5;

  public static final double SHARP = 5;

  /** A coordinate that has gone this far may itself grow exponentially. */
  private static final double REMOTE = 15;

  /** A seed beside a moving end: its extra weight, its distance from the value, and its slopes. */
  private static final double END_SHARE = 0.1;

  private static final double END_SLOPE = 1.0 / 30;
  private static final double END_GAP = 1e-6;

  private static final int MOST_DIRECTIONS = 7000;

  /** The most rays from one seed. */
  public static final int PROPOSED = 3;

  private final Summands summands;
  private final ParameterSpace space;
  private final double[] origin;
  private final Spikes spikes;

  /** Takes a sample of a few hundred rows at most, and a moderate point to measure from. */
  public RayFinder(Summands summands, ParameterSpace space, double[] origin) {
    this.summands = summands;
    this.space = space;
    this.origin = origin;
    spikes = new Spikes(summands);
  }

  /** Returns rays on which the density at a place may grow without bound, the likeliest first. */
  public List<Ray> toSpike(double[] seed, double place) {
    List<Proposal> proposals = new ArrayList<>();
    double prominence = spikes.prominence(seed, place);
    for (Tangents tangents : prominence > PROMINENT ? tangents(seed, place) : List.<Tangents>of()) {
      List<double[]> directions = directions(tangents.solved(), 2);
      tangents.steadiest().stream()
          .filter(direction -> Ray.length(direction) < Tangents.MOST_RATE)
          .forEach(directions::add);
      for (double[] direction : directions) {
        double rate = tangents.change(tangents.peak(), direction, 0);
        tangents.propose(direction, rate, 0).ifPresent(proposals::add);
        // The limit may have a pole. Then the mass beyond the observation must vanish, and any
        // rate below that of the sharpening lets the density rise.
        double sharpening = Arrays.stream(direction).map(Math::abs).max().orElse(0);
        double drift = Math.signum(tangents.odds()[0]) / 2;
        if (prominence > SHARP
            && rate > Tangents.LEAST_RATE * sharpening / 2
            && tangents.change(tangents.peak(), direction, drift * sharpening) > 0) {
          tangents.propose(direction, sharpening, drift).ifPresent(proposals::add);
        }
      }
    }
    return likeliest(proposals);
  }

  /**
   * Returns rays on which one coordinate grows exponentially, and the objective may still gain so
   * much. Such a limit is approached like 1/log of a parameter, and so is far beyond any double.
   */
  public List<Ray> toBoundary(double[] seed, double wantedGain) {
    if (IntStream.of(space.free()).noneMatch(i -> isRemote(i, seed))) {
      return List.of();
    }
    double[] jet = new double[Objective.jetLength(seed.length)];
    new SumObjective(summands).evaluate(seed, space.slopes(seed), jet);
    double[] score = Arrays.copyOfRange(jet, 1, 1 + seed.length);
    double[] places = summands.places();
    List<Proposal> proposals = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      for (Tangents tangents : tangents(seed, places[side < 0 ? 0 : places.length - 1])) {
        for (double[] direction :
            isRemote(tangents.solved(), seed)
                ? directions(tangents.solved(), 2)
                : List.<double[]>of()) {
          double rate =
              tangents.solvedSlope(direction, 0) / space.shift(tangents.solved(), origin, seed);
          // What settles like exp(-t) has as much to come as its slope. This allows for more.
          if (5 * tangents.change(score, direction, 0) / rate > wantedGain) {
            tangents.propose(direction, rate, side).ifPresent(proposals::add);
            tangents.propose(direction, rate, 0).ifPresent(proposals::add);
          }
        }
      }
    }
    return likeliest(proposals);
  }

  /**
   * Returns rays on which a moving end of the support closes on an exact value, the simplest first.
   * They set out from the best fit with that end all but on the value, which gets extra weight.
   */
  public List<Ray> toEnds() {
    List<Ray> rays = new ArrayList<>();
    for (Constraint end : summands.ends()) {
      double place = end.observation();
      if (summands.weightAt(place) == 0) {
        continue;
      }
      double[] places = summands.places();
      double width =
          places.length > 1 ? places[places.length - 1] - places[0] : Math.abs(place) + 1;
      SumObjective lured =
          new SumObjective(summands.withEmphasis(place, END_SHARE * summands.size()));
      double[] seed =
          ActiveSet.of(lured, space, List.of(end.withMargin(END_GAP * width)), origin)
              .map(set -> set.climb(origin, new Termination(1e-2, 100)).values())
              .orElse(origin);
      mover(end, seed)
          .ifPresent(
              solved ->
                  directions(solved, 1).stream()
                      .filter(direction -> Ray.length(direction) <= 2)
                      .map(
                          direction ->
                              Arrays.stream(direction).map(slope -> slope * END_SLOPE).toArray())
                      .forEach(
                          direction ->
                              rays.add(
                                  new Ray(
                                      seed,
                                      place,
                                      direction,
                                      solved,
                                      1,
                                      new Ray.Gap(end.formula(), width)))));
    }
    rays.sort(Comparator.comparingDouble(ray -> ray.length()));
    return rays;
  }

  /** Chooses the parameter to move an end by: one that leaves the other end, or else a location. */
  private OptionalInt mover(Constraint end, double[] seed) {
    double[] jet = new double[Objective.jetLength(seed.length)];
    end.evaluate(seed, space.slopes(seed), jet);
    Problem problem = summands.problem();
    Predicate<Integer> movesOther =
        i ->
            summands.ends().stream()
                .filter(other -> !other.formula().equals(end.formula()))
                .anyMatch(
                    other ->
                        Graphs.contains(other.formula(), problem.composition().variables().get(i)));
    return IntStream.of(space.free())
        .filter(i -> Math.abs(jet[1 + i]) > 0)
        .boxed()
        .sorted(
            Comparator.comparing(movesOther::test).thenComparing(i -> !space.axis(i).isWholeLine()))
        .mapToInt(i -> i)
        .findFirst();
  }

  private boolean isRemote(int parameter, double[] seed) {
    return Math.abs(space.shift(parameter, origin, seed)) > REMOTE;
  }

  private static List<Ray> likeliest(List<Proposal> proposals) {
    return proposals.stream()
        .sorted(Comparator.comparingDouble(Proposal::doubt))
        .limit(PROPOSED)
        .map(Proposal::ray)
        .toList();
  }

  /** Returns the vectors of whole slopes up to a size, or to less if there would be too many. */
  private List<double[]> directions(int solved, int largest) {
    int[] others = space.holding(solved).free();
    int choices = 2 * largest + 1;
    if (Math.pow(choices, others.length) > MOST_DIRECTIONS) {
      return directions(solved, largest - 1);
    }
    List<double[]> directions = new ArrayList<>();
    for (int code = 0; code < Math.pow(choices, others.length); code++) {
      double[] direction = new double[origin.length];
      for (int k = 0, digits = code; k < others.length; k++, digits /= choices) {
        direction[others[k]] = digits % choices - largest;
      }
      // Twice a direction is the same ray.
      if (Ray.length(direction) == 0
          || Arrays.stream(direction).anyMatch(slope -> Math.abs(slope) == 1)) {
        directions.add(direction);
      }
    }
    return directions;
  }

  /** Returns the tangents for each parameter that could hold the cdf at a place. */
  private List<Tangents> tangents(double[] seed, double place) {
    double[] units = space.slopes(seed);
    double[] odds = spikes.logOdds(seed, units, place);
    double[] peak = new SumObjective(summands.densityAt(place)).sensitivities(seed, units)[0];
    double[][] bulk =
        new SumObjective(summands.bulkBeside(place, BULK_ROWS)).sensitivities(seed, units);
    return Arrays.stream(odds).allMatch(Double::isFinite)
        ? IntStream.of(space.free())
            .filter(i -> Math.abs(odds[1 + i]) > 1e-6)
            .mapToObj(i -> new Tangents(seed, place, i, odds, peak, bulk))
            .toList()
        : List.of();
  }
}
