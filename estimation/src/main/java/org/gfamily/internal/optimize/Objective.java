package org.gfamily.internal.optimize;

/**
 * A function of a model's parameters to be maximized, scaled like a log-likelihood: its curvature
 * is of the order of {@link #size}. An instance serves one thread.
 */
public interface Objective {
  /** Returns the number of units behind the function. */
  double size();

  /**
   * Computes the value, the gradient and the Hessian's lower triangle by rows, with no check on
   * rounding. Each derivative in a parameter is multiplied by that parameter's unit, which keeps it
   * within the range of a double for values such as 1e-200.
   */
  void evaluate(double[] values, double[] units, double[] jet);

  /** Returns the value, or NaN where rounding error may have made it. */
  double trustedValue(double[] values);

  /** Returns the length of the array that {@link #evaluate} fills. */
  static int jetLength(int parameters) {
    return (parameters + 1) * (parameters + 2) / 2;
  }

  /** Returns the place in that array of a second derivative. */
  static int hessianIndex(int parameters, int row, int column) {
    int larger = Math.max(row, column);
    return 1 + parameters + larger * (larger + 1) / 2 + Math.min(row, column);
  }
}
