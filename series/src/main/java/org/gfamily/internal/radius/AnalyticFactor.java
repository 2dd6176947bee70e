package org.gfamily.internal.radius;

import java.util.List;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.Scalar;

/**
 * A function of G that is not factored further, with the sign that makes it positive at the start.
 *
 * @param args for ADD its terms; for a function known by its derivative the argument, and that
 *     derivative; otherwise the argument. G itself is the VARIABLE.
 * @param start the value before the sign is dropped, at the real G from which it is continued
 */
record AnalyticFactor(Op op, List<FactorProduct> args, Scalar start) {
  /** Returns whether the atom is known through its derivative alone. */
  boolean isIntegral() {
    return op != Op.ADD && args.size() == 2;
  }
}
