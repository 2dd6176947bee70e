/**
 * Derives the formulas of a model as a paper would set them out: layer by layer, by the chain rule,
 * with names for what recurs. {@link org.gfamily.internal.algebra.derive.Deriver} is the way in.
 */
@NullMarked
package org.gfamily.internal.algebra.derive;

import org.jspecify.annotations.NullMarked;
