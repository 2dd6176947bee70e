/**
 * From a model to formulas for readers: {@code tidy} algebra, by which to {@code derive} each
 * {@code quantity} and {@code typeset} it, and the bridge to {@code symja}.
 */
@NullMarked
package org.gfamily.internal.algebra;

import org.jspecify.annotations.NullMarked;
