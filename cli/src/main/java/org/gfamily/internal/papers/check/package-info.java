/** The rules by which a printed value and its recomputation give a verdict. */
@NullMarked
package org.gfamily.internal.papers.check;

import org.jspecify.annotations.NullMarked;
