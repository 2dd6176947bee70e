/** Evaluates formulas in ball arithmetic, with as many digits as it takes to settle a value. */
@NullMarked
package org.gfamily.internal.numeric.precise;

import org.jspecify.annotations.NullMarked;
