/** The only door to Symja: algebra on expression graphs, in silence and within a time limit. */
@NullMarked
package org.gfamily.internal.algebra.symja;

import org.jspecify.annotations.NullMarked;
