/** The two ways in which gfamily fails: bad input, and a computation that cannot be trusted. */
@NullMarked
package org.gfamily.error;

import org.jspecify.annotations.NullMarked;
