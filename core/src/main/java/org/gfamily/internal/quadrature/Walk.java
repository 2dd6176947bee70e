package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;
import org.jspecify.annotations.Nullable;

/** Steps out along a side, doubling t, as far as its tail can be read. */
final class Walk {
  /** Reading stops at this depth −log P, well before the formulas of a tail overflow. */
  private static final double DEEPEST = 1e100;

  /** A point between this depth and that is a clean place to stop. */
  private static final double DEEP_ENOUGH = 1e50;

  /**
   * Bisections for the place where a tail overflows, and fewer for where it fails: that is dear.
   */
  private static final int BISECTIONS = 40;

  private static final int FAILURES = 4;

  /** A breakdown is often preceded by a zone of subnormal intermediate results. */
  private static final double RETREAT = 0.92;

  private Walk() {}

  /** Returns the edges of panels, the first of this width, out to the limit at most. */
  static List<Point> edges(Sampler sampler, double width, double limit) {
    List<Point> edges = new ArrayList<>(List.of(sampler.at(0)));
    double good = 0;
    for (double t = width; good < limit; t *= 2) {
      double next = 1.5 * t < limit ? t : limit;
      Point point = read(sampler, next);
      if (point == null || point.logTail() < -DEEPEST) {
        double reach = reach(sampler, good, next);
        edges.removeIf(edge -> edge.t() > RETREAT * reach);
        edges.add(sampler.at(reach));
        break;
      }
      edges.add(point);
      good = next;
    }
    return edges;
  }

  private static double reach(Sampler sampler, double from, double to) {
    double good = from;
    double bad = to;
    int failures = 0;
    for (int step = 0; step < BISECTIONS && failures < FAILURES; step++) {
      double middle = (good + bad) / 2;
      Point point = read(sampler, middle);
      if (point == null || point.logTail() < -DEEPEST) {
        bad = middle;
        failures += point == null ? 1 : 0;
      } else if (point.logTail() < -DEEP_ENOUGH) {
        return middle;
      } else {
        good = middle;
      }
    }
    if (good == 0) {
      throw new ComputationException("a tail of the distribution cannot be evaluated");
    }
    return RETREAT * good;
  }

  private static @Nullable Point read(Sampler sampler, double t) {
    try {
      return sampler.at(t);
    } catch (ComputationException tooFarOut) {
      return null;
    }
  }
}
