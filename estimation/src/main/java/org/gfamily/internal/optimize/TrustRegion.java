package org.gfamily.internal.optimize;

/**
 * The step that maximizes a quadratic model within a radius, by the iteration of Moré and Sorensen
 * (1983) on a shift of the diagonal. Reused in place.
 *
 * <p>It solves (λI − H)s = g for the least λ ≥ 0 at which the matrix is positive definite and s is
 * within the radius.
 */
final class TrustRegion {
  /** A curvature below this, relative to the expected one, is not told from rounding error. */
  private static final double FLAT = 1e-13;

  private static final double SLACK = 0.1;
  private static final int MOST_SHIFTS = 25;

  final double[] step;
  double length;

  /** The rise that the model predicts. */
  double gain;

  /** Whether the model is strictly concave and the step goes to its top. */
  boolean isNewton;

  /** For a Newton step, the root of the curvature's determinant in the unstretched coordinates. */
  double volume;

  private final Cholesky cholesky;
  private final double[] work;

  TrustRegion(int capacity) {
    step = new double[capacity];
    work = new double[capacity];
    cholesky = new Cholesky(capacity);
  }

  void solve(QuadraticModel quadratic, int dimension, double radius) {
    boolean concave = solveShifted(quadratic, dimension, 0);
    isNewton = concave && length <= radius * (1 + SLACK);
    if (isNewton) {
      volume = 1;
      for (int k = 0; k < dimension; k++) {
        volume *= cholesky.pivotRoot(k) * quadratic.stretch[k];
      }
    } else {
      shiftToRadius(quadratic, dimension, radius, concave);
    }
    gain = 0;
    for (int k = 0; k < dimension; k++) {
      gain +=
          step[k] * (quadratic.gradient[k] - 0.5 * dot(quadratic.curvature[k], step, dimension));
    }
  }

  private void shiftToRadius(
      QuadraticModel quadratic, int dimension, double radius, boolean concave) {
    double low = FLAT * quadratic.magnitude;
    double high = 2 * low + norm(quadratic.gradient, dimension) / radius;
    for (int k = 0; k < dimension; k++) {
      high += norm(quadratic.curvature[k], dimension);
    }
    double shift = 0;
    boolean solved = concave;
    for (int i = 0; i < MOST_SHIFTS && high > low * 1.001; i++) {
      shift = solved ? shift + shiftCorrection(dimension, radius) : high;
      if (!(shift > low && shift < high)) {
        shift = Math.sqrt(low) * Math.sqrt(high);
      }
      solved = solveShifted(quadratic, dimension, shift);
      if (solved && Math.abs(length - radius) <= SLACK * radius) {
        return;
      }
      if (solved && length < radius) {
        high = shift;
      } else {
        low = shift;
      }
    }
    // The gradient has next to no part along the flattest direction: settle for a shorter step.
    solveShifted(quadratic, dimension, high);
  }

  /** Newton's correction for 1 / length = 1 / radius, which is nearly linear in the shift. */
  private double shiftCorrection(int dimension, double radius) {
    cholesky.solveLower(step, work);
    return length * length / dot(work, work, dimension) * (length - radius) / radius;
  }

  private boolean solveShifted(QuadraticModel quadratic, int dimension, double shift) {
    if (!cholesky.factor(quadratic.curvature, dimension, shift, FLAT * quadratic.magnitude)) {
      return false;
    }
    cholesky.solve(quadratic.gradient, step);
    length = norm(step, dimension);
    return true;
  }

  private static double norm(double[] vector, int dimension) {
    return Math.sqrt(dot(vector, vector, dimension));
  }

  private static double dot(double[] a, double[] b, int dimension) {
    double total = 0;
    for (int k = 0; k < dimension; k++) {
      total += a[k] * b[k];
    }
    return total;
  }
}
