package org.gfamily.internal.quadrature;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;

/** A range of t on one side. Its nodes and halves are kept, so later integrals cost no readings. */
final class Panel {
  private final PointReader reader;
  private final SupportPoint inner;
  private final SupportPoint outer;
  private final Supplier<List<SupportPoint>> nodes = Suppliers.memoize(this::sample);
  private final Supplier<List<Panel>> halves = Suppliers.memoize(this::split);
  private final Supplier<Double> missedShare = Suppliers.memoize(this::audit);

  Panel(PointReader reader, SupportPoint inner, SupportPoint outer) {
    this.reader = reader;
    this.inner = inner;
    this.outer = outer;
  }

  static double largestLogMass(List<Panel> panels) {
    return panels.stream()
        .map(panel -> panel.inner.logTail() + Math.log(panel.share()))
        .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Returns the edge nearer to the centre. */
  SupportPoint inner() {
    return inner;
  }

  SupportPoint outer() {
    return outer;
  }

  double width() {
    return outer.t() - inner.t();
  }

  List<SupportPoint> nodes() {
    return nodes.get();
  }

  boolean canSplit() {
    return reader.resolves(inner.t(), middle()) && reader.resolves(middle(), outer.t());
  }

  List<Panel> halves() {
    return halves.get();
  }

  /** Returns the part between two values of t, which must overlap this panel. */
  Panel within(double from, double to) {
    return from <= inner.t() && to >= outer.t()
        ? this
        : new Panel(
            reader,
            from > inner.t() ? reader.at(from) : inner,
            to < outer.t() ? reader.at(to) : outer);
  }

  /** Returns the probability of the panel, as a share of the tail at its inner edge. */
  double share() {
    return inner.logTail() > outer.logTail() ? -Math.expm1(outer.logTail() - inner.logTail()) : 0;
  }

  /**
   * Returns how much of that share the density at the nodes fails to account for, beyond rounding.
   * This exposes a peak or a pole however narrow it is.
   */
  double missedShare() {
    return missedShare.get();
  }

  private double audit() {
    double missed = share();
    for (int i = 0; i < Kronrod.SIZE; i++) {
      missed -= Kronrod.weight(i) * width() / 2 * relativeWeight(nodes().get(i));
    }
    double rounding = 16 * Math.ulp(1 - inner.logTail());
    return Math.abs(missed) > rounding && rounding < 1e-3 ? missed : 0;
  }

  private double relativeWeight(SupportPoint node) {
    return Math.exp(node.logWeight() - inner.logTail());
  }

  private double middle() {
    return (inner.t() + outer.t()) / 2;
  }

  private List<SupportPoint> sample() {
    double[] places = new double[Kronrod.SIZE];
    for (int i = 0; i < places.length; i++) {
      places[i] = middle() + Kronrod.node(i) * width() / 2;
    }
    return List.of(reader.at(places));
  }

  private List<Panel> split() {
    SupportPoint middle = reader.at(middle());
    return List.of(new Panel(reader, inner, middle), new Panel(reader, middle, outer));
  }
}
