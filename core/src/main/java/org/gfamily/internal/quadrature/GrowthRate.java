package org.gfamily.internal.quadrature;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * How a function grows for large t: linear · t + logarithmic · log t + a constant + corrections in
 * powers of 1/t + amplitude · exp(rate · (t − last)). Each form keeps a few of these terms and
 * passes through as many tail samples.
 */
record GrowthRate(
    double linear,
    double logarithmic,
    double constant,
    List<Double> corrections,
    double amplitude,
    double rate,
    double last) {

  enum Form {
    LINEAR,
    LINEAR_WITH_EXPONENTIAL,
    LINEAR_WITH_LOGARITHM,
    LOGARITHMIC
  }

  /** The most samples that a form uses. */
  static final int MOST_SAMPLES = 5;

  /** Fits a form to the values {@code y[j]} at {@code t = top − j · step}. */
  static GrowthRate fit(Form form, double top, double step, double[] y) {
    return switch (form) {
      case LINEAR -> withExponential(top, step, y, 0, 0);
      case LINEAR_WITH_EXPONENTIAL -> {
        // Second differences remove the line and leave a geometric sequence.
        double outer = y[0] - 2 * y[1] + y[2];
        double fall = (y[1] - 2 * y[2] + y[3]) / outer;
        yield withExponential(top, step, y, outer / Math.pow(1 - fall, 2), -Math.log(fall) / step);
      }
      case LINEAR_WITH_LOGARITHM -> {
        double[] c = solve(top, step, y, u -> u);
        yield withLogarithm(top, c[0] / top, c[1], c[2], List.of(c[3], c[4]));
      }
      case LOGARITHMIC -> {
        double[] c = solve(top, step, y, u -> Math.pow(u, -3));
        yield withLogarithm(top, 0, c[1], c[2], List.of(c[3], c[4], c[0]));
      }
    };
  }

  double value(double t) {
    double sum = linear * t + logarithmic * Math.log(t) + constant + exponential(t);
    for (int i = 0; i < corrections.size(); i++) {
      sum += corrections.get(i) * Math.pow(last / t, i + 1);
    }
    return sum;
  }

  double slope(double t) {
    double sum = linear + logarithmic / t + rate * exponential(t);
    for (int i = 0; i < corrections.size(); i++) {
      sum -= (i + 1) * corrections.get(i) * Math.pow(last / t, i + 1) / t;
    }
    return sum;
  }

  private double exponential(double t) {
    return amplitude * Math.exp(rate * (t - last));
  }

  private static GrowthRate withExponential(
      double top, double step, double[] y, double amplitude, double rate) {
    double linear = (y[0] - y[1] + amplitude * Math.expm1(-rate * step)) / step;
    return new GrowthRate(
        linear, 0, y[0] - amplitude - linear * top, List.of(), amplitude, rate, top);
  }

  private static GrowthRate withLogarithm(
      double top, double linear, double logarithmic, double atTop, List<Double> corrections) {
    double constant = atTop - logarithmic * Math.log(top);
    return new GrowthRate(linear, logarithmic, constant, corrections, 0, 0, top);
  }

  /** Interpolates by {@code extra(u)}, log u, 1, 1/u and 1/u², where u = t / top. */
  private static double[] solve(double top, double step, double[] y, DoubleUnaryOperator extra) {
    double[][] basis = new double[MOST_SAMPLES][];
    for (int j = 0; j < MOST_SAMPLES; j++) {
      double u = 1 - j * step / top;
      basis[j] = new double[] {extra.applyAsDouble(u), Math.log(u), 1, 1 / u, 1 / (u * u)};
    }
    return new LUDecomposition(new Array2DRowRealMatrix(basis, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(y, 0, MOST_SAMPLES))
        .toArray();
  }
}
