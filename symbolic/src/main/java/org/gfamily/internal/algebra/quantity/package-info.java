/** The names of the quantities that can be derived and verified, such as {@code d(loglik, a)}. */
@NullMarked
package org.gfamily.internal.algebra.quantity;

import org.jspecify.annotations.NullMarked;
