package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;
import org.jspecify.annotations.Nullable;

/** Steps out along a side, doubling t, as far as its tail can be read. */
final class TailReach {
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

  private TailReach() {}

  /** Returns the edges of panels, the first of this width, out to the limit at most. */
  static List<SupportPoint> edges(PointReader reader, double width, double limit) {
    List<SupportPoint> edges = new ArrayList<>(List.of(reader.at(0)));
    double good = 0;
    for (double t = width; good < limit; t *= 2) {
      double next = 1.5 * t < limit ? t : limit;
      SupportPoint point = read(reader, next);
      if (point == null || point.logTail() < -DEEPEST) {
        double reach = reach(reader, good, next);
        edges.removeIf(edge -> edge.t() > RETREAT * reach);
        edges.add(reader.at(reach));
        break;
      }
      edges.add(point);
      good = next;
    }
    return edges;
  }

  private static double reach(PointReader reader, double from, double to) {
    double good = from;
    double bad = to;
    int failures = 0;
    for (int step = 0; step < BISECTIONS && failures < FAILURES; step++) {
      double middle = (good + bad) / 2;
      SupportPoint point = read(reader, middle);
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

  private static @Nullable SupportPoint read(PointReader reader, double t) {
    try {
      return reader.at(t);
    } catch (ComputationException tooFarOut) {
      return null;
    }
  }
}
