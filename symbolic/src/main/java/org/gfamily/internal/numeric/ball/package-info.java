/**
 * Ball arithmetic (van der Hoeven, 2009), in which each value carries a bound on its error, so that
 * cancellation is seen. It is binary, on {@code BigInteger}: Apfloat, in which values come and go,
 * is too slow at 50 digits to stand in for doubles. This package knows nothing of formulas.
 */
@NullMarked
package org.gfamily.internal.numeric.ball;

import org.jspecify.annotations.NullMarked;
