/** Draws many samples from one distribution, much faster than by finding a root for each value. */
@NullMarked
package org.gfamily.internal.sampling;

import org.jspecify.annotations.NullMarked;
