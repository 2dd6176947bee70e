/** Formulas as immutable, shared expression graphs: parsing, printing and differentiation. */
@NullMarked
package org.gfamily.internal.expr;

import org.jspecify.annotations.NullMarked;
