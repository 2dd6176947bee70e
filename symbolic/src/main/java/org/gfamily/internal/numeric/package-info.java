/**
 * From a formula to a number: {@code stable} forms, the {@code kernel} in doubles, {@code ball}
 * arithmetic, and a {@code model} to {@code evaluate} with both. It needs no computer algebra.
 */
@NullMarked
package org.gfamily.internal.numeric;

import org.jspecify.annotations.NullMarked;
