/** What the estimators maximize: sums of compiled terms over a sample, and matches of moments. */
@NullMarked
package org.gfamily.internal.objective;

import org.jspecify.annotations.NullMarked;
