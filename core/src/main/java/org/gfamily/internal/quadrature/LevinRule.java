package org.gfamily.internal.quadrature;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Integrates cos(θ − lag) against the density w, where θ = frequency · x, at a cost that does not
 * grow with the frequency. Following Levin (1982), it finds by collocation polynomials p and q for
 * which p cos + q sin is an antiderivative: p′ + θ′q = w and q′ − θ′p = 0.
 */
record LevinRule(double frequency, double lag) implements PanelRule {
  /** The phase across a panel up to which ordinary quadrature does better. */
  private static final double SLOW = 10;

  /** From this phase on, a double no longer tells where in its period the wave is. */
  private static final double BLUR = 1e15;

  @Override
  public double logHeight(SupportPoint point) {
    return point.logWeight();
  }

  @Override
  public Approximation over(Panel panel) {
    double inner = phase(panel.inner());
    double outer = phase(panel.outer());
    double least = inner * outer > 0 ? Math.min(Math.abs(inner), Math.abs(outer)) : 0;
    if (least > BLUR) {
      // The wave cancels all but one half-period of a density that is monotone.
      double logDensity = Math.max(panel.inner().logDensity(), panel.outer().logDensity());
      return Approximation.of(0, 0, Math.PI / Math.abs(frequency)).timesExp(logDensity);
    }
    Approximation area = Math.abs(outer - inner) < SLOW ? ordinary().over(panel) : levin(panel);
    return area.widenedBy(area.times(Math.ulp(least)));
  }

  @Override
  public Approximation overSingular(Panel panel) {
    return ordinary().overSingular(panel);
  }

  private Approximation levin(Panel panel) {
    double logTail = panel.inner().logTail();
    if (Math.max(Math.abs(phase(panel.inner())), Math.abs(phase(panel.outer()))) > BLUR * BLUR) {
      return Approximation.of(0, panel.share(), panel.share()).timesExp(logTail);
    }
    double fine = collocate(panel, 0, 1);
    double coarse = collocate(panel, 1, 2);
    return Approximation.of(fine, panel.share(), Math.abs(fine - coarse)).timesExp(logTail);
  }

  private KronrodRule ordinary() {
    return new KronrodRule(point -> ScaledNumber.of(Math.cos(phase(point) - lag)));
  }

  private double phase(SupportPoint point) {
    return frequency * point.x();
  }

  /** Returns the integral as a share of the inner tail, from every {@code stride}-th node. */
  private double collocate(Panel panel, int first, int stride) {
    List<SupportPoint> nodes = panel.nodes();
    int size = Kronrod.SIZE / stride;
    double[][] system = new double[2 * size][2 * size];
    double[] density = new double[2 * size];
    for (int row = 0; row < size; row++) {
      SupportPoint node = nodes.get(first + stride * row);
      double angle = Math.acos(Kronrod.node(first + stride * row));
      double speed = speed(node) * panel.width() / 2;
      for (int degree = 0; degree < size; degree++) {
        double chebyshev = Math.cos(degree * angle);
        double slope = degree * Math.sin(degree * angle) / Math.sin(angle);
        system[row][degree] = slope;
        system[row][size + degree] = speed * chebyshev;
        system[size + row][degree] = -speed * chebyshev;
        system[size + row][size + degree] = slope;
      }
      density[row] = Math.exp(node.logWeight() - panel.inner().logTail()) * panel.width() / 2;
    }
    RealVector solution =
        new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(density, false));
    return antiderivative(solution, panel.outer(), 1) - antiderivative(solution, panel.inner(), -1);
  }

  /** Returns dθ/dt. */
  private double speed(SupportPoint point) {
    LogDistance axis = point.axis();
    return (axis.isUpper() ? frequency : -frequency) * Math.exp(axis.logJacobian(point.t()));
  }

  /** Evaluates p cos + q sin at an edge, where the Chebyshev polynomials are powers of ±1. */
  private double antiderivative(RealVector solution, SupportPoint edge, double side) {
    int size = solution.getDimension() / 2;
    double p = 0;
    double q = 0;
    for (int degree = size - 1; degree >= 0; degree--) {
      p = p * side + solution.getEntry(degree);
      q = q * side + solution.getEntry(size + degree);
    }
    double phase = phase(edge) - lag;
    return p * Math.cos(phase) + q * Math.sin(phase);
  }
}
