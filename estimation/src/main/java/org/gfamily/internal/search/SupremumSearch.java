package org.gfamily.internal.search;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.search.BoundaryPath.Runaway;
import org.gfamily.internal.supremum.Ray;
import org.gfamily.internal.supremum.RayFinder;
import org.gfamily.internal.supremum.RayFollower;
import org.gfamily.internal.supremum.WitnessPoint;

/**
 * Settles what lies above the regular maximum of a likelihood. Climbs that were still rising where
 * doubles end are followed on in ball arithmetic, and whatever is higher gets a witness.
 */
final class SupremumSearch {

  private static final int MOST_SPIKE_RAYS = 12;
  private static final int SEEDS_FOR_A_KIND = 2;
  private static final int MOST_BOUNDARY_RAYS = 4;
  private static final int FINALISTS = 6;

  private final Exploration explored;
  private final Summands whole;
  private final ParameterSpace space;
  private final Spikes spikes;
  private final double[] places;
  private final RayFinder finder;
  private final RayFollower follower;

  /** Takes the space of the data in their own unit. */
  SupremumSearch(Exploration explored, Subsamples subsamples, ParameterSpace space) {
    this.explored = explored;
    this.space = space;
    whole = subsamples.finest().summands();
    spikes = new Spikes(subsamples.coarsest().summands());
    places = subsamples.coarsest().summands().places();
    finder = new RayFinder(explored.summands(), explored.space(), explored.origin());
    follower = new RayFollower(whole, subsamples.coarsest().summands(), space);
  }

  SearchResult settle(SearchResult found) {
    double bar = StatusCheck.toBeat(found.estimate());
    SearchResult result = found;
    if (found.regular().isPresent()) {
      result =
          found
              .beyond()
              .map(
                  path ->
                      found.witnessedBy(
                          WitnessPoint.near(
                              whole, space, path.end(), found.estimate().values(), bar)))
              .orElseGet(() -> withRemoteBoundary(found, bar));
    }
    if (result.isUnbounded() && result.witness().isPresent()) {
      return result;
    }
    Optional<RayFollower.Spike> spike =
        spike(result.witness().isEmpty() ? OptionalDouble.of(bar) : OptionalDouble.empty());
    if (spike.isPresent()) {
      result = withSpike(result, spike.get());
    }
    // With no regular maximum to pass, the best point reached is itself a witness.
    return result.isUnbounded() && result.regular().isEmpty() && result.witness().isEmpty()
        ? result.witnessedBy(
            WitnessPoint.near(whole, space, found.estimate(), found.estimate().values(), bar - 1))
        : result;
  }

  private SearchResult withRemoteBoundary(SearchResult found, double bar) {
    double top = explored.maxima().regularHeight();
    List<Ray> rays =
        finalists().stream()
            .flatMap(
                seed -> finder.toBoundary(seed.values(), top - seed.height()).stream().limit(2))
            .limit(MOST_BOUNDARY_RAYS)
            .toList();
    for (Ray ray : rays) {
      Optional<WitnessPoint> witness = follower.above(inDataUnit(ray), bar);
      if (witness.isPresent()) {
        Climb end =
            new Climb(inDataUnit(ray).seed(), witness.get().height(), Climb.Outcome.UNFINISHED);
        return found
            .withPaths(
                new BoundaryPath(end, runaways(ray), OptionalDouble.empty(), 0), Optional.empty())
            .witnessedBy(witness);
      }
    }
    return found;
  }

  /** Returns the first spike, or the second if only that has a witness. */
  private Optional<RayFollower.Spike> spike(OptionalDouble bar) {
    Optional<RayFollower.Spike> first = Optional.empty();
    List<Supplier<List<Ray>>> stages =
        List.of(
            finder::toEnds,
            () ->
                spikeRays(
                    explored.unit().subsample(),
                    Stream.concat(
                        finalists().stream().map(Climb::values), explored.seeds().stream())),
            () -> heavierHunts(explored.unit().subsample(), 2),
            this::huntNearLowerEnd);
    for (Ray ray : Iterables.concat(Lists.transform(stages, Supplier::get))) {
      Optional<RayFollower.Spike> spike = follower.spike(inDataUnit(ray), bar);
      if (spike.filter(found -> bar.isEmpty() || found.witness().isPresent()).isPresent()) {
        return spike;
      }
      if (spike.isPresent() && first.isPresent()) {
        break;
      }
      first = first.or(() -> spike);
    }
    return first;
  }

  /** Returns the likeliest ray of each seed, the highest seed first; then the next likeliest. */
  private List<Ray> spikeRays(Subsample subsample, Stream<double[]> points) {
    Spikes standard = new Spikes(subsample.summands());
    SharedObjective surface = subsample.surface();
    RayFinder rayFinder = new RayFinder(subsample.summands(), explored.space(), explored.origin());
    LocalMaxima seeds = new LocalMaxima();
    seeds.addAll(
        points
            .map(values -> new Climb(values, surface.height(values), Climb.Outcome.UNFINISHED))
            .toList());

    List<List<Ray>> bySeed = new ArrayList<>();
    for (Climb seed : seeds.best(climb -> true, Integer.MAX_VALUE)) {
      standard.candidates().forEach(place -> bySeed.add(rayFinder.toSpike(seed.values(), place)));
    }
    Multiset<List<Double>> tried = HashMultiset.create();
    return IntStream.range(0, RayFinder.PROPOSED)
        .boxed()
        .flatMap(rank -> bySeed.stream().flatMap(rays -> rays.stream().skip(rank).limit(1)))
        .filter(ray -> tried.add(ray.kind(), 1) < SEEDS_FOR_A_KIND)
        .limit(MOST_SPIKE_RAYS)
        .toList();
  }

  /**
   * Far from the lower end of the support, a spike on the least value begins only beyond all
   * doubles. But it belongs to the family, so it can be found nearer to that end and carried back.
   */
  private List<Ray> huntNearLowerEnd() {
    return explored
        .summands()
        .movedToLowerEnd()
        .map(moved -> heavierHunts(Subsample.of(moved, false), 1))
        .orElse(List.of());
  }

  /** Hunts with more weight on the least value, or on both extremes. */
  private List<Ray> heavierHunts(Subsample subsample, int extremes) {
    List<Double> places =
        new Spikes(subsample.summands()).extremes().stream().limit(extremes).toList();
    List<SpikeSearch> hunts =
        SpikeSearch.all(
            subsample,
            explored.space(),
            places,
            SpikeSearch.HEAVY,
            explored.origin(),
            explored.maxima());
    return spikeRays(subsample, hunts.stream().flatMap(hunt -> hunt.seeds().stream()));
  }

  private List<Climb> finalists() {
    return explored.maxima().best(climb -> !climb.isRegular(), FINALISTS);
  }

  private Ray inDataUnit(Ray ray) {
    double unit = explored.unit().unit();
    double[] seed = explored.unit().toData(ray.seed());
    IntStream.of(space.free()).forEach(i -> seed[i] = space.axis(i).inside(seed[i]));
    double place =
        Arrays.stream(places)
            .reduce(
                (a, b) ->
                    Math.abs(b - ray.place() * unit) < Math.abs(a - ray.place() * unit) ? b : a)
            .orElseThrow();
    return ray.in(seed, place, unit);
  }

  private SearchResult withSpike(SearchResult found, RayFollower.Spike spike) {
    Ray ray = spike.ray();
    OptionalDouble observation = OptionalDouble.of(spikes.observed(ray.place()));
    Climb end = new Climb(ray.seed(), Double.POSITIVE_INFINITY, Climb.Outcome.UNFINISHED);
    BoundaryPath path = new BoundaryPath(end, runaways(ray), observation, Double.POSITIVE_INFINITY);
    SearchResult witnessed = found.witnessedBy(found.witness().or(spike::witness));
    if (found.beyond().isEmpty()) {
      return witnessed.withPaths(path, Optional.empty());
    }
    BoundaryPath highest = found.beyond().get();
    // The highest point may be an early one on this very spike.
    boolean isSamePath =
        spikes.prominence(highest.end().values(), ray.place()) > RayFinder.SHARP
            && (highest.runaways().isEmpty() || highest.runaways().containsAll(path.runaways()));
    return highest.spike().isPresent() || isSamePath
        ? witnessed.withPaths(path.endingAt(highest.end()), Optional.empty())
        : witnessed.withPaths(highest, Optional.of(path));
  }

  private List<Runaway> runaways(Ray ray) {
    List<Runaway> runaways = new ArrayList<>();
    for (int i : space.free()) {
      Parameter range = space.axis(i).range();
      double slope = i == ray.solved() ? ray.solvedSlope() : ray.direction()[i];
      if (i == ray.solved()
          && ray.movesEnd()
          && (range.lower() == ray.place() || range.upper() == ray.place())) {
        runaways.add(new Runaway(i, ray.place()));
      } else if (Math.abs(slope) > (i == ray.solved() ? 0.1 : 0)) {
        runaways.add(new Runaway(i, slope > 0 ? range.upper() : range.lower()));
      }
    }
    return runaways;
  }
}
