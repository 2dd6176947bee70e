/** Closed forms of a model's density, score and information, for a manuscript or a program. */
@NullMarked
package org.gfamily.algebra;

import org.jspecify.annotations.NullMarked;
