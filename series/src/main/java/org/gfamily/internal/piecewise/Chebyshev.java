package org.gfamily.internal.piecewise;

import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Series in the Chebyshev polynomials T_0 … T_n on [−1, 1], from values at their extrema.
 *
 * <p>c_k = (2/n) Σ f(cos(jπ/n)) cos(jkπ/n), with the first and last terms and coefficients halved
 * (Clenshaw and Curtis, 1960).
 */
final class Chebyshev {
  /** The straight line between the ends. */
  static final Chebyshev CHORD = new Chebyshev(1);

  static final Chebyshev FULL = new Chebyshev(24);

  private static final int TAIL_LENGTH = 3;

  private final int degree;
  private final double[][] transform;
  // Row k holds the integrals of T_j dT_k.
  private final double[][] integrals;
  // Row n holds the integrals of the cardinal polynomials against that of node n.
  private final double[][] nodalIntegrals;
  private final double[][] nodalTransposed;

  private Chebyshev(int degree) {
    this.degree = degree;
    transform = new double[size()][size()];
    integrals = new double[size()][size()];
    for (int k = 0; k <= degree; k++) {
      for (int j = 0; j <= degree; j++) {
        double angle = Math.PI * (k * (degree - j) % (2 * degree)) / degree;
        transform[k][j] = 2 * Math.cos(angle) * endWeight(j) * endWeight(k) / degree;
        integrals[k][j] = (j + k) % 2 == 0 ? 0 : 2.0 * k * k / (k * k - j * j);
      }
    }
    double[][] cardinal = transposed(transform);
    nodalIntegrals = new double[size()][];
    for (int n = 0; n <= degree; n++) {
      nodalIntegrals[n] = times(cardinal, times(transposed(integrals), cardinal[n]));
    }
    nodalTransposed = transposed(nodalIntegrals);
  }

  private double endWeight(int index) {
    return index == 0 || index == degree ? 0.5 : 1;
  }

  /** Returns the number of terms, which is that of the nodes. */
  int size() {
    return degree + 1;
  }

  /** Returns how far along the interval a node lies, from 0 to 1. */
  double fraction(int node) {
    double sine = Math.sin(Math.PI * node / (2 * degree));
    return sine * sine;
  }

  /** Returns the coefficients of the function with these values at the nodes. */
  double[] coefficients(double[] values) {
    return times(transform, values);
  }

  /** Returns the integral of f dT_k for each k, from the coefficients of f. */
  double[] weightedMoments(double[] coefficients) {
    return times(integrals, coefficients);
  }

  /** Returns the derivative of the integral of f dg in each of f's values, from g's values. */
  double[] perValueOfFirst(double[] second) {
    return times(nodalTransposed, second);
  }

  /** Returns the derivative of the integral of f dg in each of g's values, from f's values. */
  double[] perValueOfSecond(double[] first) {
    return times(nodalIntegrals, first);
  }

  /** Estimates the most by which a series misses its function. */
  static double truncationError(double[] coefficients) {
    double tail = 0;
    for (int k = coefficients.length - TAIL_LENGTH; k < coefficients.length; k++) {
      tail += Math.abs(coefficients[k]);
    }
    return tail;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      product[row] = dot(matrix[row], vector);
    }
    return product;
  }

  private static double[][] transposed(double[][] matrix) {
    return MatrixUtils.createRealMatrix(matrix).transpose().getData();
  }
}
