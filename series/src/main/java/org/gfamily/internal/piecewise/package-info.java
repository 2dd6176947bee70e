/**
 * Moments by a series that converges for every generator.
 *
 * <p>The range of G is cut into pieces that shrink toward both ends, in 1 − G on the upper half. On
 * each, the generator T is re-expanded about the piece's centre in Chebyshev polynomials of G^p, so
 * that the model is there an Exp-G mixture with powers kp. A moment is then the sum of each
 * coefficient times an incomplete probability-weighted moment of the baseline alone. The family's
 * density is never formed.
 *
 * <p>The power p is 1 on a piece over which G at most doubles, and less on wider ones, so that a
 * few pieces reach G = exp(−10000). Unlike Taylor coefficients, Chebyshev coefficients follow from
 * values of T, which are accurate in both tails for any formula.
 */
@NullMarked
package org.gfamily.internal.piecewise;

import org.jspecify.annotations.NullMarked;
