package org.gfamily.internal.quadrature;

import java.util.List;

/**
 * Gauss-Kronrod quadrature, in units of the largest term so that nothing overflows.
 *
 * <p>The integral is Σ w_i f(x_i) over the {@link Kronrod} nodes, and its error is estimated from
 * the difference to the embedded Gauss rule (Piessens et al., 1983).
 */
record KronrodRule(Integrand integrand) implements PanelRule {
  /** An edge whose height exceeds every node's by this much, in logarithms, hides a layer. */
  private static final double LAYER = 2;

  /** Summed over the nodes with this weight, their deviations come to about twice the largest. */
  private static final double VARIATION_SHARE = 0.2;

  @Override
  public double logHeight(SupportPoint point) {
    return point.logWeight() == Double.NEGATIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : integrand.at(point).logAbs() + point.logWeight();
  }

  @Override
  public Approximation over(Panel panel) {
    List<SupportPoint> nodes = panel.nodes();
    double[] logs = nodes.stream().mapToDouble(this::logHeight).toArray();
    double top = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      top = Math.max(top, log);
    }
    double kronrod = 0;
    double gauss = 0;
    double magnitude = 0;
    double rounding = 0;
    double previous = Double.NaN;
    double jitter = Math.ulp(panel.outer().t()) / panel.width();
    for (int i = 0; i < Kronrod.SIZE; i++) {
      if (logs[i] != Double.NEGATIVE_INFINITY) {
        SupportPoint node = nodes.get(i);
        double height = Math.exp(logs[i] - top);
        double signed = Math.copySign(height, integrand.at(node).mantissa());
        kronrod += Kronrod.weight(i) * signed;
        gauss += Kronrod.gaussWeight(i) * signed;
        magnitude += Kronrod.weight(i) * height;
        rounding += Kronrod.weight(i) * height * rounding(node, logs[i]);
        // The nodes themselves are rounded, which costs in proportion to the total variation.
        rounding += Double.isNaN(previous) ? 0 : jitter * Math.abs(signed - previous);
        previous = signed;
      }
    }
    return Approximation.of(kronrod, magnitude, Math.abs(kronrod - gauss) + rounding)
        .timesExp(top)
        .widenedBy(layer(panel.inner(), top))
        .widenedBy(layer(panel.outer(), top))
        .times(panel.width() / 2);
  }

  /** The panel is narrow by now: its probability is known, and the function nearly constant. */
  @Override
  public Approximation overSingular(Panel panel) {
    List<SupportPoint> nodes = panel.nodes();
    Approximation mass = Approximation.of(panel.share()).timesExp(panel.inner().logTail());
    Approximation middle = valueAt(nodes.get(Kronrod.MIDDLE)).times(mass);
    // The less of the probability the nodes see, the further from them the rest may lie.
    double unseen = Math.max(1, panel.share() / (panel.share() - panel.missedShare()));
    Approximation area = middle;
    for (SupportPoint node : nodes) {
      Approximation deviation = valueAt(node).times(mass).minus(middle);
      area = area.widenedBy(deviation.times(VARIATION_SHARE * unseen));
    }
    return area;
  }

  private Approximation valueAt(SupportPoint point) {
    ScaledNumber term = integrand.at(point);
    return Approximation.of(term.mantissa()).timesExp(term.logScale());
  }

  private static double rounding(SupportPoint node, double logHeight) {
    return Math.ulp(1.0) * (4 + Math.abs(node.logDensity()) + Math.abs(logHeight));
  }

  /** Bounds what may lie between an edge and the first node. */
  private Approximation layer(SupportPoint edge, double top) {
    double height = logHeight(edge);
    return Double.isFinite(height) && height > top + LAYER
        ? Approximation.of(1 + Kronrod.node(0)).timesExp(height)
        : Approximation.ZERO;
  }
}
