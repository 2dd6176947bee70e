/** Writes derived formulas as a claims file, a LaTeX document, or functions in R or Python. */
@NullMarked
package org.gfamily.internal.algebra.typeset;

import org.jspecify.annotations.NullMarked;
