package org.gfamily.internal.quadrature;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfamily.error.ComputationException;

/** One side of a support: panels of doubling width as far as it can be read, and its law beyond. */
final class Side {
  /** Reading stops at this −log P, well before the formulas of a tail overflow. */
  private static final double DEEPEST = 1e100;

  private static final int REACH_BISECTIONS = 8;

  /** A failure is often preceded by a zone of subnormal intermediate results. */
  private static final double RETREAT = 0.92;

  /** Further out, a power times a power law would be the difference of two huge logarithms. */
  private static final double FAR = 0x1p21;

  /** A tail that is still above exp(−SHALLOW) there is followed further, up to FURTHEST. */
  private static final double SHALLOW = 1e3;

  private static final double FURTHEST = 0x1p50;

  private final Axis axis;
  private final List<Panel> panels;
  private final Point last;
  private final Supplier<Asymptote> asymptote;

  /** Walks outward with a first panel of this width, to the limit at most. */
  Side(DistributionSampler sampler, double width, double limit) {
    axis = sampler.axis();
    List<Point> edges = walk(sampler, width, limit);
    panels = between(sampler, edges);
    last = edges.get(edges.size() - 1);
    asymptote = Suppliers.memoize(() -> Asymptote.of(sampler, last.t()));
  }

  Decay decay() {
    return new Decay(asymptote.get(), last);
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

  private static List<Point> walk(Sampler sampler, double width, double limit) {
    List<Point> edges = new ArrayList<>(List.of(sampler.at(0)));
    double good = 0;
    for (double t = width; good < limit; t *= 2) {
      double next = 1.5 * t < limit ? t : limit;
      Optional<Point> point = read(sampler, next);
      if (point.isEmpty()) {
        double reach = RETREAT * lastReadable(sampler, good, next);
        edges.removeIf(edge -> edge.t() > RETREAT * reach);
        edges.add(sampler.at(reach));
        break;
      }
      edges.add(point.get());
      good = next;
    }
    return edges;
  }

  private static double lastReadable(Sampler sampler, double from, double to) {
    double good = from;
    double bad = to;
    for (int step = 0; step < REACH_BISECTIONS; step++) {
      double middle = (good + bad) / 2;
      if (read(sampler, middle).isPresent()) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    if (good == 0) {
      throw new ComputationException("a tail of the distribution cannot be evaluated");
    }
    return good;
  }

  private static Optional<Point> read(Sampler sampler, double t) {
    try {
      return Optional.of(sampler.at(t)).filter(point -> point.logTail() > -DEEPEST);
    } catch (ComputationException tooFarOut) {
      return Optional.empty();
    }
  }

  private List<Panel> continued(Growth growth) {
    Sampler sampler = asymptote.get().continuation(growth, last);
    Point edge = sampler.at(last.t());
    List<Point> edges = new ArrayList<>(List.of(edge));
    while (edge.t() < (edge.logTail() > -SHALLOW ? FURTHEST : FAR)) {
      edge = sampler.at(2 * edge.t());
      edges.add(edge);
    }
    return between(sampler, edges);
  }

  private static List<Panel> between(Sampler sampler, List<Point> edges) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 1; i < edges.size(); i++) {
      panels.add(new Panel(sampler, edges.get(i - 1), edges.get(i)));
    }
    return List.copyOf(panels);
  }
}
