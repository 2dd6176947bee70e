package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import org.gfamily.internal.formula.graph.Expr;

/**
 * The name of an abbreviation, and its parts for typesetting.
 *
 * @param variable the name in formulas, such as {@code tbar} or {@code t_lambda_beta}
 * @param letter a letter, perhaps with a number after it
 * @param barred whether this is 1 minus the symbol of that letter
 * @param partials the variables in which the symbol of that letter is differentiated
 */
public record Symbol(Expr variable, String letter, boolean barred, ImmutableList<Expr> partials) {}
