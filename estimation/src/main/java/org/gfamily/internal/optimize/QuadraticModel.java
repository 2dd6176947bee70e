package org.gfamily.internal.optimize;

import java.util.Arrays;

/** A point with the objective's quadratic model there, in the free coordinates. Reused in place. */
final class QuadraticModel {
  final double[] values;

  /** The model is in each coordinate times its stretch, which evens out the curvatures. */
  final double[] stretch;

  final double[] gradient;

  /** Minus the Hessian. */
  final double[][] curvature;

  /** The objective; negative infinity where it or a derivative is not finite. */
  double height;

  /** The curvature to expect of a well-determined coordinate. */
  double magnitude;

  private final double[] units;
  private final double[] jet;

  QuadraticModel(int parameters) {
    values = new double[parameters];
    stretch = new double[parameters];
    gradient = new double[parameters];
    curvature = new double[parameters][parameters];
    units = new double[parameters];
    jet = new double[Objective.jetLength(parameters)];
  }

  /** Sets the values to those of another model, moved by a multiple of its step. */
  void moveFrom(QuadraticModel origin, double[] step, double multiple, ParameterSpace space) {
    System.arraycopy(origin.values, 0, values, 0, values.length);
    for (int k = 0; k < space.dimension(); k++) {
      int i = space.free(k);
      values[i] = space.axis(i).moved(values[i], multiple * step[k] / origin.stretch[k]);
    }
  }

  void evaluate(Objective objective, ParameterSpace space) {
    Arrays.fill(units, 0);
    for (int k = 0; k < space.dimension(); k++) {
      int i = space.free(k);
      units[i] = space.axis(i).slope(values[i]);
    }
    objective.evaluate(values, units, jet);
    magnitude = Math.max(objective.size(), Math.abs(jet[0]));
    double total = jet[0];
    for (int k = 0; k < space.dimension(); k++) {
      int i = space.free(k);
      double diagonal = second(i, i) + jet[1 + i] * space.axis(i).bend(values[i]);
      stretch[k] = Math.sqrt(Math.max(1, Math.abs(diagonal) / magnitude));
      gradient[k] = jet[1 + i] / stretch[k];
      curvature[k][k] = -diagonal / (stretch[k] * stretch[k]);
      total += gradient[k] + curvature[k][k];
      for (int m = 0; m < k; m++) {
        curvature[k][m] = -second(i, space.free(m)) / (stretch[k] * stretch[m]);
        curvature[m][k] = curvature[k][m];
        total += curvature[k][m];
      }
    }
    height = Double.isFinite(total) ? jet[0] : Double.NEGATIVE_INFINITY;
  }

  private double second(int row, int column) {
    return jet[Objective.hessianIndex(values.length, row, column)];
  }
}
