package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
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
  private final boolean parallel;

  /** Findings, with what led to them and the space of the data in their own unit. */
  private record Pass(SearchResult findings, Exploration explored, ParameterSpace space) {
    Pass onRidge(List<Integer> inseparable) {
      return new Pass(findings.onRidge(inseparable), explored, space);
    }
  }

  private Search(Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    this.problem = problem;
    this.starts = starts;
    this.parallel = parallel;
    subsamples = Subsamples.of(problem, sample, parallel);
    coarse = subsamples.coarsest().surface();
    scales = DataScales.of(sample);
    spikes = new Spikes(subsamples.coarsest().summands());
  }

  /**
   * Searches as far as doubles reach, which is enough to find the best regular maximum.
   *
   * @param starts more starts, with NaN for any value that the search is to find
   * @param parallel whether to use the common fork-join pool, which changes no result
   */
  public static SearchResult inDoubles(
      Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    return problem.criterion().matchesMoments()
        ? new MomentSearch(problem, sample, parallel).run(starts)
        : new Search(problem, sample, starts, parallel).run().findings();
  }

  /** Searches likewise, and then for a likelihood settles what lies above that maximum. */
  public static SearchResult run(
      Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    if (problem.criterion() != Criterion.ML) {
      return inDoubles(problem, sample, starts, parallel);
    }
    Search search = new Search(problem, sample, starts, parallel);
    Pass pass = search.run();
    return new SupremumSearch(pass.explored(), search.subsamples, pass.space())
        .settle(pass.findings());
  }

  private Pass run() {
    Optional<StandardUnit> standard = StandardUnit.of(problem, subsamples.coarsestRows(), parallel);
    if (standard.isPresent()) {
      try {
        return run(standard.get());
      } catch (ComputationException e) {
        // What was found there may be out of range in the data's unit, and something else in range.
        return run(StandardUnit.unscaled(subsamples.coarsest(), scales));
      }
    }
    return run(StandardUnit.unscaled(subsamples.coarsest(), scales));
  }

  private Pass run(StandardUnit unit) {
    MultiStart multiStart =
        MultiStart.of(unit.subsample(), unit.subsample().summands().space(), unit.scales());
    Pass pass = finish(Exploration.of(unit, multiStart, starts), List.of());
    SearchResult findings = pass.findings();
    if (findings.regular().isPresent() || isDegenerate(findings, pass.space())) {
      return pass;
    }
    Redundancy redundancy =
        Redundancy.near(unit.subsample(), multiStart.space(), multiStart.origin());
    if (!redundancy.inseparable().isEmpty()) {
      // With the superfluous parameters held, the others no longer drift along the ridge.
      List<Integer> held = redundancy.superfluous();
      Pass reduced = finish(Exploration.of(unit, multiStart.holding(held::contains), starts), held);
      boolean noLoss = reduced.findings().highest().height() > findings.highest().height() - 1e-2;
      return (noLoss ? reduced : pass).onRidge(redundancy.inseparable());
    }
    return findings.beyond().orElseThrow().leadsNowhere()
        ? pass.onRidge(Redundancy.flatAt(coarse, pass.space(), findings.highest()))
        : pass;
  }

  /** Too few distinct rows leave a ridge too, but the lack of any maximum says more. */
  private boolean isDegenerate(SearchResult findings, ParameterSpace space) {
    return subsamples.coarsest().summands().rows() < space.dimension()
        && problem.criterion().isLikelihood()
        && (findings.isUnbounded() || Math.abs(findings.highest().height()) < CERTAIN);
  }

  /** Carries the best points to the data themselves, and establishes what they are. */
  private Pass finish(Exploration explored, List<Integer> held) {
    StandardUnit unit = explored.unit();
    ParameterSpace ranges = subsamples.finest().summands().space().holding(held::contains);
    double[] origin = unit.toData(explored.origin());
    ParameterSpace space = coarse.centred(ranges, origin);
    LocalMaxima maxima = explored.maxima().moved(unit::toData);
    Optional<Maximum> corner = Optional.empty();
    List<double[]> seeds = new ArrayList<>(explored.seeds());
    for (Subsample subsample : subsamples.all()) {
      maxima = refined(subsample, space, maxima);
      List<double[]> best = new ArrayList<>();
      corner.ifPresent(top -> best.add(top.climb().values()));
      maxima.best(climb -> !isSpike(climb), 2).forEach(climb -> best.add(climb.values()));
      best.add(origin);
      Summands summands = subsample.summands();
      if (summands.hasEdgeByFormula()) {
        subsample
            .surface()
            .each(best, start -> EdgeSearch.climbs(summands, space, start))
            .forEach(maxima::addAll);
      }
      if (!problem.movingBreaks().isEmpty()) {
        BreakSearch breaks = new BreakSearch(new SumObjective(summands), space);
        if (subsample.equals(subsamples.coarsest())) {
          best.forEach(breaks::everywhere);
          breaks.spikeSeeds().forEach(seed -> seeds.add(unit.fromData(seed)));
        } else {
          breaks.around(best.get(0), subsamples.before(subsample).summands().rows());
        }
        corner = breaks.corner();
        maxima.addAll(breaks.otherClimbs());
      }
    }
    RidgeTrace tracer = new RidgeTrace(coarse, space, origin, spikes);
    SearchResult findings = new StatusCheck(subsamples.finest(), tracer).findings(maxima, corner);
    return new Pass(
        findings.withMaximum(top -> top.withWeak(weak(top, unit))),
        explored.withSeeds(seeds),
        space);
  }

  private List<Integer> weak(Maximum maximum, StandardUnit unit) {
    double[] values = maximum.climb().values();
    return maximum
        .covariance()
        .map(
            covariance ->
                WeakParameters.of(
                    coarse.centred(problem.space(), values), values, covariance, unit))
        .orElse(List.of());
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
    return refined;
  }

  private boolean isSpike(Climb climb) {
    return spikes.at(climb.values()).isPresent();
  }
}
