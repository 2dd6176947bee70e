package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * The whole search for one fit. It explores a thinned sample if the real one is large, carries the
 * best points to the full sample, and establishes what they are.
 */
public final class Search {
  /** A climb on a large sample gets about this many evaluations of a row. */
  private static final int ROW_BUDGET = 12_000_000;

  private static final int LEAST_EVALUATIONS = 15;

  /** A maximum takes about five, but cut short it would be taken for a boundary. */
  private static final int LEAST_FOR_MAXIMUM = 50;

  private static final int CARRIED = 4;

  /** On a large sample, a point this far below the best regular maximum is given up. */
  private static final double HOPELESS = 10;

  /** A log-likelihood this near 0 gives the sample a probability of 1. */
  private static final double CERTAIN = 1e-6;

  private final Problem problem;
  private final Subsamples subsamples;
  private final SharedObjective coarse;
  private final DataScales scales;
  private final Spikes spikes;
  private final List<double[]> starts;

  private Search(Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    this.problem = problem;
    this.starts = starts;
    subsamples = Subsamples.of(problem, sample, parallel);
    coarse = subsamples.coarsest().surface();
    scales = DataScales.of(sample);
    spikes = new Spikes(subsamples.coarsest().summands());
  }

  /**
   * Searches.
   *
   * @param starts more starts, with NaN for any value that the search is to find
   * @param parallel whether to use the common fork-join pool, which changes no result
   */
  public static SearchResult run(
      Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    return problem.criterion().matchesMoments()
        ? new MomentSearch(problem, sample, parallel).run(starts)
        : new Search(problem, sample, starts, parallel).run();
  }

  private SearchResult run() {
    ParameterSpace ranges = subsamples.finest().summands().space();
    MultiStart multiStart = MultiStart.of(subsamples.coarsest(), ranges, scales);
    SearchResult findings = explore(multiStart);
    if (findings.regular().isPresent() || isDegenerate(findings, ranges)) {
      return findings;
    }
    Redundancy redundancy =
        Redundancy.near(subsamples.coarsest(), multiStart.space(), multiStart.origin());
    if (!redundancy.inseparable().isEmpty()) {
      // With the superfluous parameters held, the others no longer drift along the ridge.
      SearchResult reduced = explore(multiStart.holding(redundancy.superfluous()::contains));
      boolean noLoss = reduced.highest().height() > findings.highest().height() - 1e-2;
      return (noLoss ? reduced : findings).onRidge(redundancy.inseparable());
    }
    return findings.beyond().orElseThrow().leadsNowhere()
        ? findings.onRidge(Redundancy.flatAt(coarse, multiStart.space(), findings.highest()))
        : findings;
  }

  /** Too few distinct rows leave a ridge too, but the lack of any maximum says more. */
  private boolean isDegenerate(SearchResult findings, ParameterSpace space) {
    return subsamples.coarsest().summands().rows() < space.dimension()
        && problem.criterion().isLikelihood()
        && (findings.isUnbounded() || Math.abs(findings.highest().height()) < CERTAIN);
  }

  private SearchResult explore(MultiStart multiStart) {
    ParameterSpace space = multiStart.space();
    LocalMaxima maxima = multiStart.run(starts);
    maxima.addAll(
        SpikeSearch.climbs(subsamples.coarsest(), space, spikes, multiStart.origin(), maxima));
    for (Subsample subsample : subsamples.all()) {
      maxima = refined(subsample, space, maxima);
    }
    RidgeTrace tracer = new RidgeTrace(coarse, space, multiStart.origin(), spikes);
    SearchResult findings = new StatusCheck(subsamples.finest(), tracer).findings(maxima);
    if (problem.criterion() != Criterion.ML || findings.beyond().isPresent()) {
      return findings;
    }
    return SpikeSearch.pole(subsamples.coarsest(), space, spikes, findings.estimate().values())
        .map(findings::surpassedBy)
        .orElse(findings);
  }

  /** Takes the best points of each kind to full precision on one version of the sample. */
  private LocalMaxima refined(Subsample subsample, ParameterSpace space, LocalMaxima maxima) {
    Summands summands = subsample.summands();
    SharedObjective surface = subsample.surface();
    int budget = ROW_BUDGET / (1 + summands.rows());
    Termination polish = Termination.FULL.atMost(Math.max(LEAST_FOR_MAXIMUM, budget));
    Termination termination = Termination.FULL.atMost(Math.max(LEAST_EVALUATIONS, budget));
    double floor =
        Subsamples.isLarge(subsample)
            ? maxima.regularHeight() - HOPELESS
            : Double.NEGATIVE_INFINITY;
    Predicate<Climb> hopeful = climb -> climb.height() >= floor;
    Predicate<Climb> irregular = hopeful.and(climb -> !climb.isRegular());
    LocalMaxima refined = new LocalMaxima();
    refined.addAll(
        surface.each(
            maxima.best(hopeful.and(Climb::isRegular), CARRIED),
            start -> surface.climb(space, start.values(), polish)));
    List<Climb> others = new ArrayList<>(maxima.best(irregular.and(this::isSpike), 1));
    others.addAll(maxima.best(irregular.and(climb -> !isSpike(climb)), CARRIED - 1));
    double target = refined.regularHeight();
    refined.addAll(
        surface.each(
            others,
            start -> surface.pursue(space, start.values(), target, termination.evaluations())));
    if (summands.hasEdgeByFormula()) {
      List<Climb> stuck = refined.best(climb -> !climb.isRegular(), 2);
      refined.addAll(
          surface.each(
              stuck,
              start ->
                  surface.climb(
                      space, SupportBarrier.follow(summands, space, start.values()), termination)));
    }
    return refined;
  }

  private boolean isSpike(Climb climb) {
    return spikes.at(climb.values()).isPresent();
  }
}
