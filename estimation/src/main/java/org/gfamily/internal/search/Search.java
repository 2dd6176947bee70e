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
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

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
  private final Levels levels;
  private final Terrain coarse;
  private final Scales scales;
  private final Spikes spikes;
  private final List<double[]> starts;

  private Search(Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    this.problem = problem;
    this.starts = starts;
    levels = Levels.of(problem, sample, parallel);
    coarse = levels.coarsest().terrain();
    scales = Scales.of(sample);
    spikes = new Spikes(levels.coarsest().summands());
  }

  /**
   * Searches.
   *
   * @param starts more starts, with NaN for any value that the search is to find
   * @param parallel whether to use the common fork-join pool, which changes no result
   */
  public static Findings run(
      Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    return problem.criterion().matchesMoments()
        ? new MomentSearch(problem, sample, parallel).run(starts)
        : new Search(problem, sample, starts, parallel).run();
  }

  private Findings run() {
    Space ranges = levels.finest().summands().space();
    Exploration exploration = Exploration.of(levels.coarsest(), ranges, scales);
    Findings findings = explore(exploration);
    if (findings.regular().isPresent() || isDegenerate(findings, ranges)) {
      return findings;
    }
    Redundancy redundancy =
        Redundancy.near(levels.coarsest(), exploration.space(), exploration.origin());
    if (!redundancy.inseparable().isEmpty()) {
      // With the superfluous parameters held, the others no longer drift along the ridge.
      Findings reduced = explore(exploration.holding(redundancy.superfluous()::contains));
      boolean noLoss = reduced.highest().height() > findings.highest().height() - 1e-2;
      return (noLoss ? reduced : findings).onRidge(redundancy.inseparable());
    }
    return findings.beyond().orElseThrow().leadsNowhere()
        ? findings.onRidge(Redundancy.flatAt(coarse, exploration.space(), findings.highest()))
        : findings;
  }

  /** Too few distinct rows leave a ridge too, but the lack of any maximum says more. */
  private boolean isDegenerate(Findings findings, Space space) {
    return levels.coarsest().summands().rows() < space.dimension()
        && problem.criterion().isLikelihood()
        && (findings.isUnbounded() || Math.abs(findings.highest().height()) < CERTAIN);
  }

  private Findings explore(Exploration exploration) {
    Space space = exploration.space();
    Peaks peaks = exploration.run(starts);
    peaks.addAll(SpikeHunt.climbs(levels.coarsest(), space, spikes, exploration.origin(), peaks));
    for (Level level : levels.all()) {
      peaks = refined(level, space, peaks);
    }
    Tracer tracer = new Tracer(coarse, space, exploration.origin(), spikes);
    Findings findings = new Judge(levels.finest(), tracer).findings(peaks);
    if (problem.criterion() != Criterion.ML || findings.beyond().isPresent()) {
      return findings;
    }
    return SpikeHunt.pole(levels.coarsest(), space, spikes, findings.estimate().values())
        .map(findings::surpassedBy)
        .orElse(findings);
  }

  /** Takes the best points of each kind to full precision on one version of the sample. */
  private Peaks refined(Level level, Space space, Peaks peaks) {
    Summands summands = level.summands();
    Terrain terrain = level.terrain();
    int budget = ROW_BUDGET / (1 + summands.rows());
    Effort polish = Effort.FULL.atMost(Math.max(LEAST_FOR_MAXIMUM, budget));
    Effort effort = Effort.FULL.atMost(Math.max(LEAST_EVALUATIONS, budget));
    double floor =
        Levels.isLarge(level) ? peaks.regularHeight() - HOPELESS : Double.NEGATIVE_INFINITY;
    Predicate<Climb> hopeful = climb -> climb.height() >= floor;
    Predicate<Climb> irregular = hopeful.and(climb -> !climb.isRegular());
    Peaks refined = new Peaks();
    refined.addAll(
        terrain.each(
            peaks.best(hopeful.and(Climb::isRegular), CARRIED),
            start -> terrain.climb(space, start.values(), polish)));
    List<Climb> others = new ArrayList<>(peaks.best(irregular.and(this::isSpike), 1));
    others.addAll(peaks.best(irregular.and(climb -> !isSpike(climb)), CARRIED - 1));
    double target = refined.regularHeight();
    refined.addAll(
        terrain.each(
            others, start -> terrain.pursue(space, start.values(), target, effort.evaluations())));
    if (summands.hasEdgeByFormula()) {
      List<Climb> stuck = refined.best(climb -> !climb.isRegular(), 2);
      refined.addAll(
          terrain.each(
              stuck,
              start ->
                  terrain.climb(space, Barrier.follow(summands, space, start.values()), effort)));
    }
    return refined;
  }

  private boolean isSpike(Climb climb) {
    return spikes.at(climb.values()).isPresent();
  }
}
