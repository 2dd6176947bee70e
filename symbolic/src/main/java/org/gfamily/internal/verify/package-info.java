/**
 * From a printed formula to a verdict: the {@code claim}, its exact {@code proof}, a {@code survey}
 * at many points, and the {@code fault} of a wrong one.
 */
@NullMarked
package org.gfamily.internal.verify;

import org.jspecify.annotations.NullMarked;
