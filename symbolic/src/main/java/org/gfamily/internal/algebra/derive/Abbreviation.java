package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import java.util.function.UnaryOperator;
import org.gfamily.internal.formula.graph.Expr;

/**
 * A symbol and what it stands for.
 *
 * @param parts the formulas that the kind calls for
 * @param meaning a noun phrase, or empty
 */
public record Abbreviation(Symbol symbol, Kind kind, ImmutableList<Expr> parts, String meaning) {
  /** How a symbol is defined. */
  public enum Kind {
    /** By its one part. */
    FORMULA,
    /**
     * By the reader: the cdf or density of a general baseline, or a derivative. It has no parts.
     */
    GIVEN,
    /** Only in words: a derivative of its one part that has no closed form. */
    UNWRITTEN,
    /** The inverse of Phi at a probability. */
    NORMAL_QUANTILE,
    /** The inverse of gammaP at a probability and a shape. */
    GAMMA_QUANTILE,
    /** The inverse of betaI at a probability and two shapes. */
    BETA_QUANTILE,
    /** Lambert's W of its one part, on the branch where W is at least -1. */
    LAMBERT_PRINCIPAL,
    /** Lambert's W of its one part, on the branch where W is at most -1. */
    LAMBERT_LOWER,
    /** The inverse of a general baseline's cdf at a probability. */
    BASELINE_QUANTILE
  }

  /** Returns the name in formulas. */
  public Expr variable() {
    return symbol.variable();
  }

  /** Returns this abbreviation with each part rewritten. */
  public Abbreviation withParts(UnaryOperator<Expr> change) {
    return new Abbreviation(
        symbol, kind, parts.stream().map(change).collect(ImmutableList.toImmutableList()), meaning);
  }
}
