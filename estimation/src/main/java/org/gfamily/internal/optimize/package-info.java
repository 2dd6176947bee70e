/** Local maximization by a trust-region Newton method, in unconstrained coordinates. */
@NullMarked
package org.gfamily.internal.optimize;

import org.jspecify.annotations.NullMarked;
