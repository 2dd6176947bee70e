/** Estimates a model's parameters from a sample, and says what kind of point the estimate is. */
@NullMarked
package org.gfamily.fit;

import org.jspecify.annotations.NullMarked;
