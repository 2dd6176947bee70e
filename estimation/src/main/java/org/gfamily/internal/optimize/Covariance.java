package org.gfamily.internal.optimize;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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

  private Covariance(double[] units, double[][] scaled) {
    this.units = units;
    this.scaled = scaled;
  }

  /** Returns the covariance of multiples of the estimates. A factor of NaN leaves one with none. */
  public Covariance times(IntToDoubleFunction factor) {
    double[] multiplied = new double[units.length];
    Arrays.setAll(multiplied, i -> units[i] * factor.applyAsDouble(i));
    return new Covariance(multiplied, scaled);
  }

  /** Returns the standard error of a linear combination of the estimates. */
  public double standardError(double[] weights) {
    int[] used = IntStream.range(0, units.length).filter(i -> weights[i] != 0).toArray();
    double variance = 0;
    for (int i : used) {
      for (int j : used) {
        variance += weights[i] * units[i] * scaled[i][j] * (weights[j] * units[j]);
      }
    }
    return Math.sqrt(variance);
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
