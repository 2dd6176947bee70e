/**
 * Expectations under any distribution. The support is cut at the median and each side is walked in
 * the logarithm of the distance; the law of each tail, read off where doubles end, decides whether
 * an integral exists and supplies what lies beyond.
 */
@NullMarked
package org.gfamily.internal.quadrature;

import org.jspecify.annotations.NullMarked;
