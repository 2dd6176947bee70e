package org.gfamily.internal.objective;

import java.util.Optional;
import org.gfamily.internal.numeric.kernel.Batch;
import org.gfamily.internal.optimize.Cholesky;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.optimize.ParameterSpace;
import org.jspecify.annotations.Nullable;

/**
 * The asymptotic covariance of a minimum-distance estimate, for which the inverse Hessian is wrong.
 *
 * <p>The sandwich is A⁻¹ B A⁻¹, for the regression's matrix A and the covariance B of its right
 * side (Huber, 1967).
 *
 * <p>To first order each such estimator is a weighted regression of the uniform order statistics'
 * errors on the gradients of F(x_i). Those errors have covariance p_i (1 - p_j) / (n + 2) for i ≤
 * j, where p_i = i / (n + 1), which gives a sandwich. An instance serves one problem and thread.
 */
public final class DistanceCovariance {
  private @Nullable Batch batch;
  private double[][] outputs = new double[0][];

  /** Returns the covariance at the estimates, unless the gradients are linearly dependent. */
  public Optional<Covariance> at(Summands summands, ParameterSpace space, double[] values) {
    double[] units = space.slopes(values);
    double[] inside = new double[values.length];
    summands.problem().moveOffEnds(values, inside);
    evaluateGradients(
        summands, TermPrograms.arguments(inside, units, new double[2 * values.length]));
    int n = outputs[0].length;
    int dimension = space.dimension();
    double[][] bread = new double[dimension][dimension];
    double[][] meat = new double[dimension][dimension];
    double[] below = new double[dimension];
    double[] gradient = new double[dimension];
    for (int i = 0; i < n; i++) {
      double p = (i + 1.0) / (n + 1);
      double weight = weight(summands.problem().criterion(), p);
      for (int k = 0; k < dimension; k++) {
        gradient[k] = outputs[1 + space.free(k)][i];
        // Half of this row's own term: Covariance adds the transpose.
        double own = p * weight * gradient[k];
        below[k] += own / 2;
      }
      for (int k = 0; k < dimension; k++) {
        for (int m = 0; m < dimension; m++) {
          bread[k][m] += weight * gradient[k] * gradient[m];
          meat[k][m] += 2 * below[k] * (1 - p) * weight * gradient[m] / (n + 2);
        }
        below[k] += p * weight * gradient[k] / 2;
      }
    }
    Cholesky cholesky = new Cholesky(dimension);
    if (!cholesky.factor(bread, dimension, 0, 0)) {
      return Optional.empty();
    }
    double[][] inverse = cholesky.inverse();
    return Optional.of(new Covariance(space, units, product(product(inverse, meat), inverse)));
  }

  private void evaluateGradients(Summands summands, double[] arguments) {
    double[] sorted = summands.blocks().get(0).columns()[0];
    if (batch == null) {
      batch =
          TermPrograms.of(summands.problem().model(), ObjectiveTerm.CDF).gradient().over(sorted);
    } else {
      batch.load(sorted);
    }
    if (outputs.length == 0 || outputs[0].length != sorted.length) {
      outputs = new double[1 + summands.problem().parameterCount()][sorted.length];
    }
    batch.evaluate(arguments, outputs);
  }

  /** The second derivative of a row's term in F, where F is p, up to a constant factor. */
  private static double weight(Criterion criterion, double p) {
    return switch (criterion) {
      case WLS, AD -> 1 / (p * (1 - p));
      case RTAD -> 1 / (1 - p);
      default -> 1;
    };
  }

  private static double[][] product(double[][] a, double[][] b) {
    double[][] product = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        for (int k = 0; k < a.length; k++) {
          product[i][j] += a[i][k] * b[k][j];
        }
      }
    }
    return product;
  }
}
