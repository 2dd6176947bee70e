package org.gfamily.internal.formula.definition;

import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/**
 * An end of a support.
 *
 * @param formula its place, in the parameters; empty if it is infinite
 */
public record End(Optional<Expr> formula) {
  public static final End INFINITE = new End(Optional.empty());

  public static End at(Expr formula) {
    return new End(Optional.of(formula));
  }

  /** Returns whether the end depends on a parameter. */
  public boolean moves() {
    return formula.map(place -> !Graphs.variables(place).isEmpty()).orElse(false);
  }

  public End substituted(Map<Expr, Expr> replacements) {
    return new End(formula.map(place -> Graphs.substitute(place, replacements)));
  }
}
