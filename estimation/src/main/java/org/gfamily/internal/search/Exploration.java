package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

/**
 * The global search on one objective: climbs from the baseline's fit, from the sub-models' fits,
 * from scattered starts, and from the peaks of profiles.
 */
final class Exploration {
  private static final Effort SCOUTING = Effort.USUAL.atMost(70);
  private static final int PURSUIT = 400;
  private static final int PURSUED = 4;
  private static final int MOST_ROUNDS = 3;
  private static final double BETTER = 1e-4;

  private final Problem problem;
  private final Terrain terrain;
  private final Anchor anchor;
  private final Space space;
  private final Scatter scatter;
  private final Peaks peaks = new Peaks();
  private final List<Climb> pursued = new ArrayList<>();

  private Exploration(Problem problem, Terrain terrain, Anchor anchor, Space space) {
    this.problem = problem;
    this.terrain = terrain;
    this.anchor = anchor;
    this.space = space;
    scatter = new Scatter(terrain, anchor.origin(), Generators.parameterCount(problem));
  }

  /** Finds the anchor, and returns a search that sets out from it. */
  static Exploration of(Level level, Space ranges, Scales scales) {
    Terrain terrain = level.terrain();
    Anchor anchor = Anchor.find(level, ranges, scales);
    return new Exploration(
        level.problem(), terrain, anchor, terrain.centred(ranges, anchor.origin().values()));
  }

  /** Returns a new search, with more parameters held at the anchor. */
  Exploration holding(IntPredicate held) {
    return new Exploration(problem, terrain, anchor, space.holding(held));
  }

  /** Returns the space with its axes suited to the data. */
  Space space() {
    return space;
  }

  /** Returns a moderate point at which the model fits the data tolerably. */
  double[] origin() {
    return anchor.origin().values();
  }

  /**
   * Searches.
   *
   * @param given more starts, with NaN for any value that the search is to find
   */
  Peaks run(List<double[]> given) {
    release(anchor.climbs());
    if (space.dimension() == 0) {
      return peaks;
    }
    release(given.stream().map(this::completed).toList());
    release(subModelFits());
    peaks.addAll(scatteredClimbs(space, 4 * space.dimension() * space.dimension()));
    walkFrom(anchor.origin());
    double walked = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      pursue();
      Optional<Climb> best = peaks.best(Climb::isRegular);
      if (best.isEmpty() || best.get().height() < walked + BETTER) {
        break;
      }
      walked = best.get().height();
      walkFrom(best.get());
    }
    return peaks;
  }

  /** Returns a few climbs, from a start and then from scattered ones, each made when asked for. */
  Stream<Climb> glance(double[] start, int scatteredStarts) {
    return IntStream.rangeClosed(0, scatteredStarts)
        .mapToObj(number -> number == 0 ? completed(start) : scatter.start(space, number))
        .map(from -> terrain.climb(space, from.values(), SCOUTING));
  }

  /** Returns the fit with one parameter moved from the anchor and held. */
  Climb displaced(int parameter, double step) {
    return terrain.climb(
        space.holding(parameter), space.moved(origin(), parameter, step), Effort.ROUGH);
  }

  /** Returns a start with values found for those that are NaN. */
  Climb completed(double[] start) {
    double[] values = origin().clone();
    for (int i : space.free()) {
      values[i] = Double.isNaN(start[i]) ? values[i] : start[i];
    }
    return terrain.climb(space.holding(i -> !Double.isNaN(start[i])), values, Effort.ROUGH);
  }

  /** Fits each model that is left when one generator is held at its identity. */
  private List<Climb> subModelFits() {
    List<IntPredicate> generators = Generators.ownership(problem);
    if (generators.size() < 2) {
      // The only sub-model is the baseline, which the anchor has fitted.
      return List.of();
    }
    List<Climb> fits = new ArrayList<>();
    for (IntPredicate generator : generators) {
      Space rest = space.holding(generator);
      if (rest.dimension() > 0) {
        Peaks found = new Peaks();
        found.addAll(List.of(terrain.climb(rest, origin(), Effort.USUAL)));
        found.addAll(scatteredClimbs(rest, 3 * rest.dimension()));
        fits.addAll(found.best(Climb::isRegular, 2));
        fits.addAll(found.best(climb -> !climb.isRegular(), 1));
      }
    }
    return fits;
  }

  private List<Climb> scatteredClimbs(Space within, int count) {
    return terrain.each(
        IntStream.range(0, count).boxed().toList(),
        number -> terrain.climb(within, scatter.start(within, number).values(), SCOUTING));
  }

  private void walkFrom(Climb origin) {
    List<List<Climb>> found =
        terrain.each(ProfileWalk.all(space), walk -> walk.peaks(terrain, space, origin));
    release(found.stream().flatMap(List::stream).toList());
  }

  /** Climbs with every parameter free, from points that were reached with some held. */
  private void release(List<Climb> starts) {
    peaks.addAll(terrain.each(starts, start -> terrain.climb(space, start.values(), SCOUTING)));
  }

  /** Goes on with the best of the climbs that were cut short: some maxima lie far along a ridge. */
  private void pursue() {
    List<Climb> unfinished =
        peaks.best(
            climb -> climb.outcome() == Climb.Outcome.UNFINISHED && !pursued.contains(climb),
            PURSUED);
    List<Climb> ends =
        terrain.each(
            unfinished,
            climb -> terrain.pursue(space, climb.values(), peaks.regularHeight(), PURSUIT));
    pursued.addAll(ends);
    peaks.replace(unfinished, ends);
  }
}
