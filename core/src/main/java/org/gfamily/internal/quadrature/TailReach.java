package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.root.Bracket;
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

  /** A reading of the depth, NaN if it failed, with the number of failures so far. */
  private record Trial(double t, double depth, int failures) {}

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
    Bracket<Trial> found =
        new Bracket<>(new Trial(from, 0, 0), new Trial(to, Double.NaN, 0))
            .narrow(
                (in, out) -> trial(reader, (in.t + out.t) / 2, out.failures),
                trial -> trial.depth <= DEEPEST,
                (in, out) -> in.depth > DEEP_ENOUGH || out.failures >= FAILURES,
                BISECTIONS);
    Trial good = found.inside();
    if (good.t == 0) {
      throw new ComputationException("a tail of the distribution cannot be evaluated");
    }
    return good.depth > DEEP_ENOUGH ? good.t : RETREAT * good.t;
  }

  private static Trial trial(PointReader reader, double t, int failures) {
    SupportPoint point = read(reader, t);
    return point == null
        ? new Trial(t, Double.NaN, failures + 1)
        : new Trial(t, -point.logTail(), failures);
  }

  private static @Nullable SupportPoint read(PointReader reader, double t) {
    try {
      return reader.at(t);
    } catch (ComputationException tooFarOut) {
      return null;
    }
  }
}
