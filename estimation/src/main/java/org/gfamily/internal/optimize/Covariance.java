package org.gfamily.internal.optimize;

/**
 * The covariance of estimates, kept in units of each parameter so that a standard error of 1e200
 * does not overflow on the way. Rows and columns of held parameters are 0. Immutable.
 */
public final class Covariance {
  private final double[] units;
  private final double[][] scaled;

  /**
   * Expands a matrix over the free parameters of a space.
   *
   * @param units the unit of each parameter, free or not
   */
  public Covariance(ParameterSpace space, double[] units, double[][] ofFree) {
    this.units = units.clone();
    scaled = new double[units.length][units.length];
    for (int k = 0; k < ofFree.length; k++) {
      for (int m = 0; m < ofFree.length; m++) {
        scaled[space.free(k)][space.free(m)] = (ofFree[k][m] + ofFree[m][k]) / 2;
      }
    }
  }

  public double standardError(int parameter) {
    return units[parameter] * Math.sqrt(scaled[parameter][parameter]);
  }

  /** Returns the matrix over all parameters, in the model's order. */
  public double[][] matrix() {
    double[][] matrix = new double[units.length][units.length];
    for (int i = 0; i < units.length; i++) {
      for (int j = 0; j < units.length; j++) {
        matrix[i][j] = scaled[i][j] * (units[i] * units[j]);
      }
    }
    return matrix;
  }
}
