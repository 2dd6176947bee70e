package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.MomentObjective;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Solves the equations of a method of moments. A model's moments cost a thousand times what a
 * likelihood does, so least squares does the exploring and supplies a few starts. Where the
 * equations have several solutions, the first one reached is kept: users' starts come first, then
 * the best least-squares fits.
 */
final class MomentSearch {
  static final Termination SOLVING = new Termination(1e-12, 100);
  private static final int MOST_CLIMBS = 6;

  private final Problem problem;
  private final MomentObjective objective;
  private final SharedObjective surface;
  private final Subsample guide;
  private final MultiStart multiStart;

  MomentSearch(Problem problem, Sample sample, boolean parallel) {
    this.problem = problem;
    double[] values = SampleLayout.exactValues(problem.criterion(), sample);
    Problem leastSquares = problem.by(Criterion.LS);
    guide = Subsamples.of(leastSquares, sample, parallel).coarsest();
    objective = new MomentObjective(problem, values);
    surface = new SharedObjective(() -> objective, problem.parameterCount(), false);
    multiStart = MultiStart.of(guide, problem.space(), DataScales.of(sample));
  }

  SearchResult run(List<double[]> given) {
    Redundancy redundancy = Redundancy.near(guide, multiStart.space(), multiStart.origin());
    ParameterSpace space = multiStart.space().holding(redundancy.superfluous()::contains);
    List<Climb> ends = new ArrayList<>();
    Optional<Climb> solution = Optional.empty();
    for (double[] start : starts(given)) {
      Climb climb = surface.climb(space, start, SOLVING);
      if (space.dimension() == 0 || (climb.isRegular() && objective.isSolvedAt(climb.values()))) {
        solution = Optional.of(evaluated(climb, Climb.Outcome.REGULAR));
        break;
      }
      if (!climb.failed()) {
        ends.add(climb);
      }
      if (ends.size() == MOST_CLIMBS) {
        break;
      }
    }
    Optional<BoundaryPath> beyond =
        solution.isPresent() ? Optional.empty() : Optional.of(nearest(space, ends));
    return new SearchResult(
        solution.map(climb -> Maximum.regular(climb, Optional.empty())),
        beyond,
        Optional.empty(),
        redundancy.inseparable(),
        Optional.empty());
  }

  /** The last of these are for models whose moments are infinite where they fit the data best. */
  private List<double[]> starts(List<double[]> given) {
    ParameterSpace space = multiStart.space();
    LocalMaxima maxima = multiStart.run(given);
    Stream<Climb> fits =
        Stream.concat(
            given.stream().map(multiStart::completed), maxima.best(Climb::isRegular, 2).stream());
    double[] origin = multiStart.origin();
    Stream<double[]> around =
        DoubleStream.of(1, -1, 2.5, -2.5)
            .boxed()
            .flatMap(
                step ->
                    IntStream.of(space.free())
                        .mapToObj(i -> multiStart.displaced(i, step).values()));
    return Stream.of(fits.map(Climb::values), Stream.of(origin), around)
        .flatMap(starts -> starts)
        .toList();
  }

  private BoundaryPath nearest(ParameterSpace space, List<Climb> ends) {
    Climb best =
        ends.stream()
            .min(LocalMaxima.HIGHEST_FIRST)
            .orElseThrow(
                () ->
                    new ComputationException(
                        "the %s of %s up to order %s are infinite at every value tried"
                            .formatted(
                                problem.criterion().code(),
                                problem.model(),
                                problem.space().dimension())));
    return new RidgeTrace(surface, space, multiStart.origin(), new Spikes(guide.summands()))
        .trace(evaluated(best, Climb.Outcome.STALLED));
  }

  private Climb evaluated(Climb climb, Climb.Outcome outcome) {
    return new Climb(climb.values(), surface.height(climb.values()), outcome);
  }
}
