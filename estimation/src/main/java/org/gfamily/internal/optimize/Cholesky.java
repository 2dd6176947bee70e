package org.gfamily.internal.optimize;

/**
 * A reusable Cholesky factorization. Those of Commons Math allocate on every use.
 *
 * <p>A = L L′ with L lower triangular (Golub and Van Loan, 2013, section 4.2).
 */
public final class Cholesky {
  private final double[][] lower;
  private int order;

  public Cholesky(int capacity) {
    lower = new double[capacity][capacity];
  }

  /**
   * Factors the leading block of a symmetric matrix with {@code shift} added to its diagonal.
   *
   * @return whether every pivot exceeds {@code leastPivot}; if not, there is no factorization
   */
  public boolean factor(double[][] matrix, int size, double shift, double leastPivot) {
    order = size;
    for (int i = 0; i < size; i++) {
      double[] row = lower[i];
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j] + (i == j ? shift : 0);
        for (int k = 0; k < j; k++) {
          rest -= row[k] * lower[j][k];
        }
        if (i == j && !(rest > leastPivot)) {
          return false;
        }
        row[j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
      }
    }
    return true;
  }

  /** Solves the system. The two arrays may be the same. */
  public void solve(double[] right, double[] solution) {
    solveLower(right, solution);
    for (int i = order - 1; i >= 0; i--) {
      for (int k = i + 1; k < order; k++) {
        solution[i] -= lower[k][i] * solution[k];
      }
      solution[i] /= lower[i][i];
    }
  }

  /** Solves with the lower factor alone. */
  void solveLower(double[] right, double[] solution) {
    for (int i = 0; i < order; i++) {
      double rest = right[i];
      for (int k = 0; k < i; k++) {
        rest -= lower[i][k] * solution[k];
      }
      solution[i] = rest / lower[i][i];
    }
  }

  double pivotRoot(int index) {
    return lower[index][index];
  }

  public double[][] inverse() {
    double[][] inverse = new double[order][order];
    for (int i = 0; i < order; i++) {
      inverse[i][i] = 1;
      solve(inverse[i], inverse[i]);
    }
    return inverse;
  }
}
