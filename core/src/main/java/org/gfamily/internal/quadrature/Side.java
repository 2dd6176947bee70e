package org.gfamily.internal.quadrature;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One side of a support: panels of doubling width as far as it can be read, and its law beyond. */
final class Side {
  /** Further out, a power times a power law would be the difference of two huge logarithms. */
  private static final double FAR = 0x1p21;

  /** A tail that is still above exp(−SHALLOW) there is followed further, up to FURTHEST. */
  private static final double SHALLOW = 1e3;

  private static final double FURTHEST = 0x1p50;

  private final LogDistance axis;
  private final List<Panel> panels;
  private final SupportPoint last;
  private final Supplier<Asymptote> asymptote;

  /** Walks outward with a first panel of this width, to the limit at most. */
  Side(DistributionReader reader, double width, double limit) {
    axis = reader.axis();
    List<SupportPoint> edges = TailReach.edges(reader, width, limit);
    panels = between(reader, edges);
    last = edges.get(edges.size() - 1);
    asymptote = Suppliers.memoize(() -> Asymptote.of(reader, last.t()));
  }

  TailDecay decay() {
    return new TailDecay(asymptote.get(), last);
  }

  /** Returns the panels that can be read, cut to a range of x. */
  List<Panel> panels(double from, double to) {
    return within(panels, from, to);
  }

  /** Returns the panels that continue them by the law of the tail. */
  List<Panel> beyond(double from, double to) {
    return within(continued(asymptote.get().fit()), from, to);
  }

  /** Returns the same panels by the rival fit of that law. */
  List<Panel> rivalBeyond(double from, double to) {
    return within(continued(asymptote.get().rival()), from, to);
  }

  /** Returns whether a range of x runs past the last point that can be read. */
  boolean isExceeded(double from, double to) {
    return axis.t(axis.isUpper() ? to : from) > last.t();
  }

  /** Returns whether a range of x runs to the end of this side. */
  boolean isOpen(double from, double to) {
    return Double.isInfinite(axis.t(axis.isUpper() ? to : from));
  }

  private List<Panel> within(List<Panel> all, double from, double to) {
    double inner = axis.t(axis.isUpper() ? from : to);
    double outer = axis.t(axis.isUpper() ? to : from);
    return all.stream()
        .filter(panel -> Math.max(inner, panel.inner().t()) < Math.min(outer, panel.outer().t()))
        .map(panel -> panel.within(inner, outer))
        .toList();
  }

  private List<Panel> continued(GrowthRate growth) {
    PointReader reader = asymptote.get().continuation(growth, last);
    SupportPoint edge = reader.at(last.t());
    List<SupportPoint> edges = new ArrayList<>(List.of(edge));
    while (edge.t() < (edge.logTail() > -SHALLOW ? FURTHEST : FAR)) {
      edge = reader.at(2 * edge.t());
      edges.add(edge);
    }
    return between(reader, edges);
  }

  private static List<Panel> between(PointReader reader, List<SupportPoint> edges) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 1; i < edges.size(); i++) {
      panels.add(new Panel(reader, edges.get(i - 1), edges.get(i)));
    }
    return List.copyOf(panels);
  }
}
