package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * The global search on one objective: climbs from the baseline's fit, from the sub-models' fits,
 * from scattered starts, and from the peaks of profiles.
 */
final class MultiStart {
  private static final Termination SCOUTING = Termination.USUAL.atMost(70);
  private static final int PURSUIT = 400;
  private static final int PURSUED = 4;
  private static final int MOST_ROUNDS = 3;
  private static final double BETTER = 1e-4;

  private final Problem problem;
  private final SharedObjective surface;
  private final BaselineStart baselineStart;
  private final ParameterSpace space;
  private final ScatteredStarts scatter;
  private final LocalMaxima maxima = new LocalMaxima();
  private final List<Climb> pursued = new ArrayList<>();

  private MultiStart(
      Problem problem, SharedObjective surface, BaselineStart baselineStart, ParameterSpace space) {
    this.problem = problem;
    this.surface = surface;
    this.baselineStart = baselineStart;
    this.space = space;
    scatter =
        new ScatteredStarts(
            surface, baselineStart.origin(), GeneratorParameters.parameterCount(problem));
  }

  /** Finds the baseline start, and returns a search that sets out from it. */
  static MultiStart of(Subsample subsample, ParameterSpace ranges, DataScales scales) {
    SharedObjective surface = subsample.surface();
    BaselineStart baselineStart = BaselineStart.find(subsample, ranges, scales);
    return new MultiStart(
        subsample.problem(),
        surface,
        baselineStart,
        surface.centred(ranges, baselineStart.origin().values()));
  }

  /** Returns a new search, with more parameters held at the baseline start. */
  MultiStart holding(IntPredicate held) {
    return new MultiStart(problem, surface, baselineStart, space.holding(held));
  }

  /** Returns the space with its axes suited to the data. */
  ParameterSpace space() {
    return space;
  }

  /** Returns a moderate point at which the model fits the data tolerably. */
  double[] origin() {
    return baselineStart.origin().values();
  }

  /**
   * Searches.
   *
   * @param given more starts, with NaN for any value that the search is to find
   */
  LocalMaxima run(List<double[]> given) {
    release(baselineStart.climbs());
    if (space.dimension() == 0) {
      return maxima;
    }
    release(given.stream().map(this::completed).toList());
    release(subModelFits());
    maxima.addAll(scatteredClimbs(space, 4 * space.dimension() * space.dimension()));
    walkFrom(baselineStart.origin());
    double walked = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      pursue();
      Optional<Climb> best = maxima.best(Climb::isRegular);
      if (best.isEmpty() || best.get().height() < walked + BETTER) {
        break;
      }
      walked = best.get().height();
      walkFrom(best.get());
    }
    return maxima;
  }

  /** Returns a few climbs, from a start and then from scattered ones, each made when asked for. */
  Stream<Climb> glance(double[] start, int scatteredStarts) {
    return IntStream.rangeClosed(0, scatteredStarts)
        .mapToObj(number -> number == 0 ? completed(start) : scatter.start(space, number))
        .map(from -> surface.climb(space, from.values(), SCOUTING));
  }

  /** Returns the fit with one parameter moved from the baseline start and held. */
  Climb displaced(int parameter, double step) {
    return surface.climb(
        space.holding(parameter), space.moved(origin(), parameter, step), Termination.ROUGH);
  }

  /** Returns a start with values found for those that are NaN. */
  Climb completed(double[] start) {
    double[] values = origin().clone();
    for (int i : space.free()) {
      values[i] = Double.isNaN(start[i]) ? values[i] : start[i];
    }
    return surface.climb(space.holding(i -> !Double.isNaN(start[i])), values, Termination.ROUGH);
  }

  /** Fits each model that is left when one generator is held at its identity. */
  private List<Climb> subModelFits() {
    List<IntPredicate> generators = GeneratorParameters.ownership(problem);
    if (generators.size() < 2) {
      // The only sub-model is the baseline, which the baseline start has fitted.
      return List.of();
    }
    List<Climb> fits = new ArrayList<>();
    for (IntPredicate generator : generators) {
      ParameterSpace rest = space.holding(generator);
      if (rest.dimension() > 0) {
        LocalMaxima found = new LocalMaxima();
        found.addAll(List.of(surface.climb(rest, origin(), Termination.USUAL)));
        found.addAll(scatteredClimbs(rest, 3 * rest.dimension()));
        fits.addAll(found.best(Climb::isRegular, 2));
        fits.addAll(found.best(climb -> !climb.isRegular(), 1));
      }
    }
    return fits;
  }

  private List<Climb> scatteredClimbs(ParameterSpace within, int count) {
    return surface.each(
        IntStream.range(0, count).boxed().toList(),
        number -> surface.climb(within, scatter.start(within, number).values(), SCOUTING));
  }

  private void walkFrom(Climb origin) {
    List<List<Climb>> found =
        surface.each(ProfileWalk.all(space), walk -> walk.peaks(surface, space, origin));
    release(found.stream().flatMap(List::stream).toList());
  }

  /** Climbs with every parameter free, from points that were reached with some held. */
  private void release(List<Climb> starts) {
    maxima.addAll(surface.each(starts, start -> surface.climb(space, start.values(), SCOUTING)));
  }

  /** Goes on with the best of the climbs that were cut short: some maxima lie far along a ridge. */
  private void pursue() {
    List<Climb> unfinished =
        maxima.best(
            climb -> climb.outcome() == Climb.Outcome.UNFINISHED && !pursued.contains(climb),
            PURSUED);
    List<Climb> ends =
        surface.each(
            unfinished,
            climb -> surface.pursue(space, climb.values(), maxima.regularHeight(), PURSUIT));
    pursued.addAll(ends);
    maxima.replace(unfinished, ends);
  }
}
