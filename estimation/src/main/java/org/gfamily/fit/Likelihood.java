package org.gfamily.fit;

import java.util.Arrays;
import java.util.Map;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.objective.CheckedSum;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.model.Model;

/**
 * The log-likelihood of a model on a sample, with its exact derivatives. Immutable and thread-safe.
 *
 * <p>An exact value adds log f(x), and a censored one log(F(right) − F(left)). Entry at a time t
 * subtracts log S(t), and a count multiplies the row. Terms that lose accuracy in doubles are
 * recomputed in higher precision. Parameters are in the model's order. Every method throws {@link
 * InvalidInputException} for values outside their ranges, and {@link ComputationException} in place
 * of an inaccurate result.
 */
public final class Likelihood {
  private final Model model;
  private final CheckedSum sum;

  private Likelihood(Model model, Sample sample) {
    this.model = model;
    sum = new CheckedSum(SampleLayout.of(new Problem(model, Criterion.ML, Map.of()), sample));
  }

  /**
   * Returns the likelihood of a model on a sample.
   *
   * @throws InvalidInputException if no member of the family could have given the sample
   */
  public static Likelihood of(Model model, Sample sample) {
    return new Likelihood(model, sample);
  }

  /** Returns the log-likelihood; negative infinity if an observation is outside the support. */
  public double logLikelihood(double... values) {
    return settled(sum.trustedValue(checked(values)), "log-likelihood");
  }

  /** Returns the score: the gradient of the log-likelihood, which must be finite. */
  public double[] score(double... values) {
    double[] jet = jet(values);
    double[] score = new double[values.length];
    Arrays.setAll(score, i -> settled(jet[1 + i], "score"));
    return score;
  }

  /** Returns the observed information: minus the Hessian of the log-likelihood. */
  public double[][] information(double... values) {
    double[] jet = jet(values);
    double[][] information = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        information[i][j] =
            0 - settled(jet[Objective.hessianIndex(values.length, i, j)], "information");
      }
    }
    return information;
  }

  private double[] jet(double[] values) {
    double[] units = new double[values.length];
    Arrays.fill(units, 1);
    double[] jet = new double[Objective.jetLength(values.length)];
    sum.evaluate(checked(values), units, jet);
    if (Double.isInfinite(settled(jet[0], "log-likelihood"))) {
      throw new InvalidInputException(
          "the log-likelihood of %s is %s at these values, so it has no derivatives"
              .formatted(model, jet[0]));
    }
    return jet;
  }

  private double[] checked(double[] values) {
    return Problem.byIndex(model, Estimator.named(model, values));
  }

  private double settled(double value, String what) {
    if (Double.isNaN(value)) {
      throw new ComputationException(
          "the %s of %s cannot be computed accurately at these values".formatted(what, model));
    }
    return value;
  }
}
