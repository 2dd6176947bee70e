/**
 * Where the Taylor series of a generator converges. The formula is factored, the zeros of the
 * factors that make it singular are sought in the complex plane, and the nearest is checked against
 * the growth of the coefficients.
 */
@NullMarked
package org.gfamily.internal.radius;

import org.jspecify.annotations.NullMarked;
