/** Turns text and workbooks into rows of cells, and finds where their data begin. */
@NullMarked
package org.gfamily.internal.report.input.grid;

import org.jspecify.annotations.NullMarked;
