/**
 * Algebra on formulas that people will read. It keeps brackets as they were typed where it can,
 * differentiates into sums of simple terms, factors, and solves equations.
 */
@NullMarked
package org.gfamily.internal.algebra.tidy;

import org.jspecify.annotations.NullMarked;
