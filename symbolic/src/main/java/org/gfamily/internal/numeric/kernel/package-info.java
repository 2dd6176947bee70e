/**
 * Evaluates expression graphs in doubles, at one point or over blocks of rows, and bounds the
 * rounding error of doing so.
 *
 * <p>A {@link org.gfamily.internal.numeric.kernel.Program} gives the same bits at a point and in a
 * batch, with and without the Vector API, interpreted or compiled.
 */
@NullMarked
package org.gfamily.internal.numeric.kernel;

import org.jspecify.annotations.NullMarked;
