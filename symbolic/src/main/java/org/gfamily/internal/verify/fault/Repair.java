package org.gfamily.internal.verify.fault;

import java.util.function.Supplier;
import org.gfamily.internal.formula.graph.Expr;

/**
 * A change that may put a formula right.
 *
 * @param formula the changed formula
 * @param fault what was wrong, in words; only one of thousands is ever written out
 */
record Repair(Expr formula, Supplier<String> fault) {}
