package org.gfamily.internal.sampling;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A polynomial through the values of a function at Chebyshev points, in Newton's form.
 *
 * <p>p(x) = Σ f[x_0, …, x_k] (x − x_0) … (x − x_(k−1)), in divided differences (NIST Digital
 * Library of Mathematical Functions, 3.3).
 */
final class Interpolant implements DoubleUnaryOperator {
  private static final int DEGREE = 11;

  /** The error allowed, as a shift of the argument. */
  private static final double TOLERANCE = 1e-12;

  /** The error allowed besides, for the rounding of the values themselves. */
  private static final int ULPS = 8;

  private final double[] nodes;
  private final double[] differences;

  private Interpolant(double[] nodes, double[] values) {
    this.nodes = nodes;
    differences = values.clone();
    for (int order = 1; order <= DEGREE; order++) {
      for (int i = DEGREE; i >= order; i--) {
        differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
      }
    }
  }

  /**
   * Interpolates an increasing function; empty unless the result is accurate midway between all
   * nodes, which is where its error peaks.
   */
  static Optional<Interpolant> ofIncreasing(DoubleUnaryOperator function, double from, double to) {
    double[] nodes = new double[DEGREE + 1];
    Arrays.setAll(nodes, i -> from + (to - from) * (1 - Math.cos(Math.PI * i / DEGREE)) / 2);
    double[] values = Arrays.stream(nodes).map(function).toArray();
    Interpolant interpolant = new Interpolant(nodes, values);
    for (int i = 0; i < DEGREE; i++) {
      double middle = (nodes[i] + nodes[i + 1]) / 2;
      double exact = function.applyAsDouble(middle);
      double slope = (values[i + 1] - values[i]) / (nodes[i + 1] - nodes[i]);
      double error = Math.abs(interpolant.applyAsDouble(middle) - exact);
      // A function that is flat in doubles may be at an end of its range, which must not be passed.
      if (!(slope > 0 && error <= TOLERANCE * slope + ULPS * Math.ulp(exact))) {
        return Optional.empty();
      }
    }
    return Optional.of(interpolant);
  }

  @Override
  public double applyAsDouble(double x) {
    double value = differences[DEGREE];
    for (int i = DEGREE - 1; i >= 0; i--) {
      value = value * (x - nodes[i]) + differences[i];
    }
    return value;
  }
}
