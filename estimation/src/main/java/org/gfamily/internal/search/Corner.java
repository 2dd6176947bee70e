package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.objective.Constraint;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ActiveSet;
import org.gfamily.internal.optimize.Cholesky;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.internal.optimize.ParameterSpace;

/** The standard errors at a maximum where a break of the model lies on an observation. */
final class Corner {
  /** The nodes of the expected information are this far apart in the log odds, and this many. */
  private static final double SPACING = 0.2;

  private static final int NODES = 210;

  private Corner() {}

  /**
   * Describes a maximum under constraints.
   *
   * @param jumps whether the likelihood jumps at each break
   */
  static Maximum of(
      SumObjective objective,
      ParameterSpace space,
      List<Constraint> held,
      Climb climb,
      boolean jumps) {
    double[] values = climb.values();
    Set<Integer> placing = new TreeSet<>();
    for (Constraint constraint : held) {
      double[] jet = new double[Objective.jetLength(values.length)];
      constraint.evaluate(values, space.slopes(values), jet);
      double largest =
          IntStream.of(space.free()).mapToDouble(i -> Math.abs(jet[1 + i])).max().orElse(0);
      IntStream.of(space.free())
          .filter(i -> Math.abs(jet[1 + i]) > 1e-8 * largest)
          .forEach(placing::add);
    }
    Summands summands = objective.summands();
    Optional<Covariance> covariance = Optional.empty();
    if (summands.problem().criterion() == Criterion.ML && jumps) {
      // A jump is located to within 1/n, so the other estimates vary as if it were known.
      covariance =
          ActiveSet.of(objective, space, held, values)
              .flatMap(set -> set.inverseCurvatureAt(values));
    } else if (summands.problem().criterion() == Criterion.ML && summands.areAllExact()) {
      covariance = inverseInformation(summands, space, values, held.get(0).observation());
    }
    return new Maximum(
        climb,
        covariance.map(all -> all.times(i -> placing.contains(i) ? Double.NaN : 1)),
        held.stream().map(Constraint::observation).toList(),
        List.copyOf(placing),
        List.of());
  }

  /**
   * At a kink the Hessian lacks the curvature that lies in the kink itself, but the expected
   * information n E[s s′] of the score s has it (van der Vaart, 1998, section 5.5).
   */
  private static Optional<Covariance> inverseInformation(
      Summands summands, ParameterSpace space, double[] values, double kink) {
    Distribution fitted = summands.problem().model().distribution(values);
    double[] nodes = new double[NODES];
    double[] weights = new double[NODES];
    double[][] scores;
    try {
      double offset =
          Math.IEEEremainder(fitted.logCdf(kink) - fitted.logSurvival(kink), 3 * SPACING);
      for (int k = 0; k < NODES; k++) {
        double p = 1 / (1 + Math.exp(-offset - SPACING * (k - (NODES - 1) / 2.0)));
        nodes[k] = fitted.quantile(p);
        // The kink leaves the midpoint rule an error of order h², which Richardson's extrapolation
        // from every third node removes.
        weights[k] = summands.size() * SPACING * p * (1 - p) * (k % 3 == 1 ? 6 : 9) / 8;
      }
      scores =
          new SumObjective(SampleLayout.of(summands.problem(), nodes))
              .sensitivities(values, space.slopes(values));
    } catch (ComputationException | InvalidInputException e) {
      return Optional.empty();
    }
    int dimension = space.dimension();
    double[][] information = new double[dimension][dimension];
    for (int k = 0; k < NODES; k++) {
      for (int i = 0; i < dimension; i++) {
        for (int j = 0; j < dimension; j++) {
          information[i][j] += weights[k] * scores[k][space.free(i)] * scores[k][space.free(j)];
        }
      }
    }
    Cholesky cholesky = new Cholesky(dimension);
    return cholesky.factor(information, dimension, 0, 1e-10 * summands.size())
        ? Optional.of(new Covariance(space, space.slopes(values), cholesky.inverse()))
        : Optional.empty();
  }
}
