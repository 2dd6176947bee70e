/** Rewrites a cdf as people type it into logarithms that keep their accuracy in both tails. */
@NullMarked
package org.gfamily.internal.stable;

import org.jspecify.annotations.NullMarked;
