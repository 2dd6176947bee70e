package org.gfamily.internal.quadrature;

import java.util.Arrays;

/** Supplies the points of one side. */
interface PointReader {
  SupportPoint at(double t);

  /** Returns the points at the nodes of one panel. */
  default SupportPoint[] at(double[] nodes) {
    return Arrays.stream(nodes).mapToObj(this::at).toArray(SupportPoint[]::new);
  }

  /** Returns whether the nodes of a panel over this range would be distinct points. */
  default boolean resolves(double from, double to) {
    return to - from > 1e3 * Math.ulp(to);
  }
}
