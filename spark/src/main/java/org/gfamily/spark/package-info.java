/** Runs simulation studies on a Spark cluster, to the same result as on one machine. */
@NullMarked
package org.gfamily.spark;

import org.jspecify.annotations.NullMarked;
