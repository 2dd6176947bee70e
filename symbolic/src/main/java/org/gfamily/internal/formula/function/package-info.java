/**
 * One description of each function that a formula may call.
 *
 * <p>To add a function, add an entry to the table of its kind, and its reference values to the
 * tests' {@code values.tsv}. {@code FunctionContractTest} then tries it in doubles, balls, series,
 * derivatives, proofs, LaTeX, R, Python and Symja.
 */
@NullMarked
package org.gfamily.internal.formula.function;

import org.jspecify.annotations.NullMarked;
