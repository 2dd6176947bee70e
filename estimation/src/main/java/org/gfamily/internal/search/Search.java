package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.DistanceCovariance;
import org.gfamily.internal.objective.Layout;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

/**
 * The whole search for one fit. It explores a thinned sample if the real one is large, carries the
 * best points to the full sample, and establishes what they are.
 */
public final class Search {
  /** The rows of the stand-ins, each used if the sample has over twice as many. */
  private static final int[] STAND_INS = {150, 4000};

  /** A climb that is not regular gets about this many evaluations of a row. */
  private static final int ROW_BUDGET = 12_000_000;

  private static final int CARRIED = 4;

  /** On a finer sample, a point this far below the best regular maximum is given up. */
  private static final double HOPELESS = 10;

  private static final double HIGHER = 1e-6;

  /** One version of the sample, with its objective. */
  private record Level(Summands summands, Terrain terrain) {}

  private final Problem problem;
  private final List<Level> levels = new ArrayList<>();
  private final Level coarsest;
  private final Level finest;
  private final Space ranges;
  private final Scales scales;
  private final Spikes spikes;

  private Search(Problem problem, Sample sample, boolean parallel) {
    this.problem = problem;
    List<Summands> versions = versions(problem, sample);
    for (Summands summands : versions) {
      // Threads would each hold a work space for a large sample, to share very few climbs.
      Terrain terrain =
          new Terrain(() -> new SumObjective(summands), problem.parameterCount(), parallel);
      levels.add(new Level(summands, terrain));
    }
    coarsest = levels.get(0);
    finest = levels.get(levels.size() - 1);
    ranges = finest.summands().space();
    scales = Scales.of(sample);
    spikes = new Spikes(coarsest.summands());
  }

  /**
   * Searches.
   *
   * @param starts more starts, with NaN for any value that the search is to find
   */
  public static Findings run(
      Problem problem, Sample sample, List<double[]> starts, boolean parallel) {
    return new Search(problem, sample, parallel).run(starts);
  }

  /** Returns the stand-ins for a sample, smallest first, and then the sample itself. */
  private static List<Summands> versions(Problem problem, Sample sample) {
    // Laid out as given first, so that a refusal names the right row.
    Summands full = Layout.of(problem, sample);
    List<Summands> versions = new ArrayList<>();
    if (problem.criterion() == Criterion.ML) {
      Sample merged = Thinning.merged(sample);
      full = Layout.of(problem, merged);
      for (int rows : STAND_INS) {
        if (merged.observations().size() > 2 * rows) {
          versions.add(Layout.of(problem, Thinning.grouped(merged, rows)));
        }
      }
    } else {
      double[] sorted = sample.values();
      Arrays.sort(sorted);
      for (int rows : STAND_INS) {
        if (sorted.length > 2 * rows) {
          versions.add(Layout.of(problem, Thinning.spaced(sorted, rows)));
        }
      }
    }
    versions.add(full);
    return versions;
  }

  private Findings run(List<double[]> starts) {
    Exploration exploration = new Exploration(problem, coarsest.terrain(), ranges, scales);
    Space space = exploration.space();
    double[] origin = exploration.origin();
    Redundancy redundancy = Redundancy.near(coarsest.terrain(), space, origin);
    Peaks peaks = exploration.run(starts);
    return conclude(space, origin, refined(space, peaks), redundancy);
  }

  /**
   * Takes the best points of each kind to full precision, on each version of the sample in turn.
   */
  private Peaks refined(Space space, Peaks explored) {
    Peaks peaks = explored;
    for (Level level : levels) {
      List<Climb> starts = new ArrayList<>(peaks.best(Climb::isRegular, CARRIED));
      starts.addAll(peaks.best(climb -> !climb.isRegular() && isSpike(climb), 1));
      starts.addAll(peaks.best(climb -> !climb.isRegular() && !isSpike(climb), 2));
      if (level.summands().rows() > 2 * STAND_INS[STAND_INS.length - 1]) {
        double floor = peaks.best(Climb::isRegular).map(Climb::height).orElse(-1 / 0.0) - HOPELESS;
        starts.removeIf(climb -> climb.height() < floor);
      }
      Effort effort = Effort.FULL.atMost(Math.max(12, ROW_BUDGET / (1 + level.summands().rows())));
      peaks = new Peaks();
      Terrain terrain = level.terrain();
      peaks.addAll(terrain.each(starts, start -> terrain.climb(space, start.values(), effort)));
    }
    return peaks;
  }

  private boolean isSpike(Climb climb) {
    return spikes.at(climb.values()).isPresent();
  }

  private Findings conclude(Space space, double[] origin, Peaks peaks, Redundancy redundancy) {
    Optional<Climb> regular = peaks.best(Climb::isRegular);
    double toBeat =
        regular
            .map(climb -> climb.height() + HIGHER + 1e-12 * Math.abs(climb.height()))
            .orElse(Double.NEGATIVE_INFINITY);
    Optional<Climb> beyond = peaks.best(climb -> climb.height() > toBeat);
    Escape escape = new Escape(List.of(), OptionalDouble.empty());
    if (beyond.isPresent()) {
      Climb end = beyond.get();
      Climb coarse =
          new Climb(end.values(), coarsest.terrain().height(end.values()), end.outcome());
      escape = Escape.of(coarsest.terrain(), space, origin, coarse, spikes);
      beyond = Optional.of(escape.landed(finest.terrain(), space, end));
    }
    return new Findings(
        regular,
        regular.flatMap(climb -> covariance(space, climb)),
        beyond,
        escape,
        regular.isPresent() ? List.of() : redundancy.inseparable());
  }

  private Optional<Covariance> covariance(Space space, Climb maximum) {
    return problem.criterion().isLikelihood()
        ? finest.terrain().with(climber -> climber.inverseCurvatureAt(space, maximum.values()))
        : new DistanceCovariance().at(finest.summands(), space, maximum.values());
  }
}
