package org.gfamily.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.model.Model;

/**
 * The parameters at which a model equals a given distribution. They are the least-squares fit to
 * its quantiles at i / (n + 1), where an exact match leaves nothing but rounding error.
 *
 * @param values all parameters, strictly inside their ranges
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Embedding(double[] values, Position position) {
  private static final int QUANTILES = 15;
  private static final int SCATTERED_STARTS = 4;

  /** Sums of squares: one that is worth a closer look, and one that only rounding error leaves. */
  private static final double PROMISING = 1e-7;

  private static final double EXACT = 1e-21;
  private static final double NEAR_END = 1e-3;
  private static final double AT_END = 1e-13;

  /** Where a distribution lies in a model. */
  public enum Position {
    /** At one inner point, so that a likelihood ratio has its chi-squared limit. */
    INTERIOR,
    /** Where a parameter is at an end of its range. */
    BOUNDARY,
    /** All along a ridge: the model is not identified there. */
    RIDGE
  }

  /**
   * Returns the parameters at which a larger model equals a member of a smaller, if any are found.
   */
  static Optional<Embedding> of(Model smaller, double[] values, Problem larger) {
    return match(smaller, values, larger, Embedding::exact);
  }

  /** Returns parameters at which it does so closely enough to serve as a start. */
  public static Optional<double[]> near(Model smaller, double[] values, Problem larger) {
    return match(smaller, values, larger, (surface, space, climb) -> Optional.of(climb.values()));
  }

  /** What becomes of a climb that has nearly matched the quantiles. */
  private interface Finish<T> {
    Optional<T> from(SharedObjective surface, ParameterSpace space, Climb promising);
  }

  private static <T> Optional<T> match(
      Model smaller, double[] values, Problem larger, Finish<T> finish) {
    Problem problem = larger.by(Criterion.LS);
    try {
      Distribution member = smaller.distribution(values);
      double[] quantiles = new double[QUANTILES];
      Arrays.setAll(quantiles, i -> member.quantile((i + 1.0) / (QUANTILES + 1)));
      Subsample subsample = Subsample.of(SampleLayout.of(problem, quantiles), false);
      MultiStart multiStart =
          MultiStart.of(subsample, problem.space(), DataScales.of(Sample.of(quantiles)));
      return multiStart
          .glance(borrowed(smaller, values, problem), SCATTERED_STARTS)
          .filter(climb -> climb.height() > -PROMISING)
          .flatMap(climb -> finish.from(subsample.surface(), multiStart.space(), climb).stream())
          .findFirst();
    } catch (InvalidInputException | ComputationException e) {
      // The supports differ, or the model cannot even be evaluated on these quantiles.
      return Optional.empty();
    }
  }

  /**
   * Returns a start in which the layers that both models have keep their values, and the other
   * generators are neutral. NaN is left for the rest.
   */
  private static double[] borrowed(Model smaller, double[] values, Problem larger) {
    double[] start = GeneratorParameters.neutralValues(larger);
    Arrays.fill(start, GeneratorParameters.parameterCount(larger), start.length, Double.NaN);
    Composition.of(smaller)
        .indexByName()
        .forEach(
            (name, index) -> {
              Integer place = larger.composition().indexByName().get(name);
              if (place != null && name.contains(".")) {
                start[place] = values[index];
              }
            });
    return start;
  }

  private static Optional<Embedding> exact(
      SharedObjective surface, ParameterSpace space, Climb promising) {
    Climb climb = surface.climb(space, promising.values(), Termination.FULL.atMost(100));
    double[] values = climb.values().clone();
    ParameterSpace inner = space;
    for (int i : space.free()) {
      Parameter range = space.axis(i).range();
      for (double end : List.of(range.lower(), range.upper())) {
        if (Math.abs(values[i] - end) < NEAR_END) {
          values[i] = end + Math.copySign(AT_END, values[i] - end);
          inner = inner.holding(i);
        }
      }
    }
    Climb last = surface.climb(inner, values, Termination.FULL.atMost(20));
    if (surface.height(last.values()) < -EXACT) {
      return Optional.empty();
    }
    Position inside = last.isRegular() ? Position.INTERIOR : Position.RIDGE;
    return Optional.of(
        new Embedding(
            last.values(), inner.dimension() < space.dimension() ? Position.BOUNDARY : inside));
  }
}
