package org.gfamily.internal.piecewise;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.piecewise.KnotDerivatives.Row;

/**
 * Sums the gradients and Hessians of integrals. An integral is bilinear in the values of W(F),
 * which move with the generators' parameters, and those of x^order, which move with the baseline's.
 */
final class PieceIntegralDerivatives {
  private final int shapes;
  private final int count;
  private final Map<Knot, KnotDerivatives.Values> values;
  private final double[] partials;

  /** Takes the numbers of the generators' parameters, which come first, and of the baseline's. */
  PieceIntegralDerivatives(int shapes, int others, Map<Knot, KnotDerivatives.Values> values) {
    this.shapes = shapes;
    this.values = values;
    count = shapes + others;
    partials = new double[(count + 1) * (count + 2) / 2];
  }

  /** Returns the sums in the layout of {@link Derivative#upTo}, with 0 for the value. */
  double[] partials() {
    return partials;
  }

  void add(PieceIntegral integral) {
    Chebyshev basis = integral.basis();
    int size = basis.size();
    double[] perWeight = basis.perValueOfSecond(integral.powers());
    double[] perPower = basis.perValueOfFirst(integral.weights());
    // The first derivatives of the weights, then of the powers, at each node.
    double[][] slopes = new double[count][size];
    for (int n = 0; n < size; n++) {
      KnotDerivatives.Values at = requireNonNull(values.get(integral.nodes().get(n)));
      addGenerators(
          integral,
          n,
          integral.isLowerTail() ? at.logCdf() : at.logSurvival(),
          perWeight[n],
          slopes);
      addBaseline(integral, n, at.x(), perPower[n], slopes);
    }
    for (int i = shapes; i < count; i++) {
      double[] perSlope = basis.perValueOfSecond(slopes[i]);
      for (int j = 0; j < shapes; j++) {
        partials[index(i, j)] += integral.factor() * Chebyshev.dot(perSlope, slopes[j]);
      }
    }
  }

  private void addGenerators(
      PieceIntegral integral, int n, Row logTail, double weight, double[][] slopes) {
    Knot node = integral.nodes().get(n);
    double tail = integral.tail(n);
    if (tail == 0) {
      return;
    }
    double[] inCdf = integral.functional().weightDerivatives(node);
    double slope = (integral.isLowerTail() ? tail : -tail) * inCdf[0];
    double curvature = slope + inCdf[1] * tail * tail * integral.tailUnit();
    for (int i = 0; i < shapes; i++) {
      slopes[i][n] = slope * logTail.first(i);
    }
    chain(
        logTail,
        0,
        shapes,
        integral.factor() * weight * slope,
        integral.factor() * weight * curvature);
  }

  private void addBaseline(PieceIntegral integral, int n, Row x, double weight, double[][] slopes) {
    double order = integral.functional().order();
    double unit = integral.unitOfX();
    double ratio = integral.nodes().get(n).x() / unit;
    double slope = order * Math.pow(ratio, order - 1) / unit;
    double curvature = order == 1 ? 0 : order * (order - 1) * Math.pow(ratio, order - 2) / unit;
    for (int i = shapes; i < count; i++) {
      slopes[i][n] = slope * x.first(i - shapes);
    }
    double factor = integral.factor() * weight;
    chain(x, shapes, count, factor * slope, factor / unit * curvature);
  }

  /** Adds the partials of a function of one quantity, given its slope and curvature in it. */
  private void chain(Row quantity, int from, int to, double slope, double curvature) {
    for (int i = 0; i < to - from; i++) {
      partials[1 + from + i] += slope * quantity.first(i);
      for (int j = 0; j <= i; j++) {
        partials[index(from + i, from + j)] +=
            slope * quantity.second(i, j) + curvature * quantity.first(i) * quantity.first(j);
      }
    }
  }

  private int index(int row, int column) {
    return 1 + count + row * (row + 1) / 2 + column;
  }
}
