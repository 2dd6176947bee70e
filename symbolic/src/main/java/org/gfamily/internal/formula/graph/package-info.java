/** Formulas as immutable, shared expression graphs. */
@NullMarked
package org.gfamily.internal.formula.graph;

import org.jspecify.annotations.NullMarked;
