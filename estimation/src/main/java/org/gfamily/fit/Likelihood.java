package org.gfamily.fit;

import java.util.Arrays;
import java.util.Map;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.CheckedSum;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Layout;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.model.Model;

/**
 * The log-likelihood of a model on a sample, with its exact derivatives. Immutable and thread-safe.
 *
 * <p>An exact value adds log f(x), and a censored one log(F(right) − F(left)). Entry at a time t
 * subtracts log S(t), and a count multiplies the row. Parameters are in the model's order. Every
 * method throws {@link org.gfamily.error.InvalidInputException} for values outside their ranges,
 * and {@link org.gfamily.error.ComputationException} in place of an inaccurate result.
 */
public final class Likelihood {
  private final Summands summands;

  private Likelihood(Summands summands) {
    this.summands = summands;
  }

  /**
   * Returns the likelihood of a model on a sample.
   *
   * @throws org.gfamily.error.InvalidInputException if no member of the family could give the
   *     sample
   */
  public static Likelihood of(Model model, Sample sample) {
    return new Likelihood(Layout.of(new Problem(model, Criterion.ML, Map.of()), sample));
  }

  /** Returns the log-likelihood; negative infinity if an observation is outside the support. */
  public double logLikelihood(double... values) {
    return sum(0, values)[0];
  }

  /** Returns the score: the gradient of the log-likelihood. */
  public double[] score(double... values) {
    return Arrays.copyOfRange(sum(1, values), 1, 1 + values.length);
  }

  /** Returns the observed information: minus the Hessian of the log-likelihood. */
  public double[][] information(double... values) {
    double[] jet = sum(2, values);
    double[][] information = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        information[i][j] = 0 - jet[Objective.hessianIndex(values.length, i, j)];
      }
    }
    return information;
  }

  private double[] sum(int order, double[] values) {
    Model model = summands.problem().model();
    return CheckedSum.upTo(order, summands, Problem.byIndex(model, Estimator.named(model, values)));
  }

  static double at(Problem problem, Sample sample, double[] values) {
    return CheckedSum.upTo(0, Layout.of(problem.by(Criterion.ML), sample), values)[0];
  }
}
