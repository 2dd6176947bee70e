package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.gfamily.internal.algebra.tidy.Terms;
import org.gfamily.internal.formula.graph.Expr;

/**
 * One layer of a model, as a function of its input and its own parameters.
 *
 * @param input x, or the symbol for the cdf of the layer within
 * @param density the derivative of the cdf in the input
 * @param output the symbols for the cdf and the survival function; the outermost layer has none
 */
record DerivedLayer(
    Expr input,
    ImmutableList<Expr> parameters,
    Terms cdf,
    Terms survival,
    Terms density,
    Optional<Output> output) {
  /** The symbols under which the next layer knows this one. */
  record Output(Symbol cdf, Symbol survival) {}

  boolean owns(Expr variable) {
    return input.equals(variable) || parameters.contains(variable);
  }
}
