/**
 * Special functions in doubles, and the logarithms of the normal, gamma and beta cdfs with their
 * partial derivatives. Outside its domain a function returns NaN; none throws.
 */
@NullMarked
package org.gfamily.internal.special;

import org.jspecify.annotations.NullMarked;
