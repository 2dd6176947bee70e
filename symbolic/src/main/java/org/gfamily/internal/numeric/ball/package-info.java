/**
 * Evaluates formulas to any number of digits in ball arithmetic, where each value carries a bound
 * on its error, so that cancellation is seen. The arithmetic is binary, on {@code BigInteger}:
 * Apfloat, in which values come and go, is too slow at 50 digits to stand in for doubles.
 */
@NullMarked
package org.gfamily.internal.numeric.ball;

import org.jspecify.annotations.NullMarked;
