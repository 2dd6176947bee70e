/**
 * Values that can be trusted: computed in doubles with a bound on their rounding error, and again
 * in higher precision wherever that bound is too large.
 */
@NullMarked
package org.gfamily.internal.numeric.evaluate;

import org.jspecify.annotations.NullMarked;
