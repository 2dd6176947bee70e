/**
 * Reads data as people have it: pasted lists, delimited tables and workbooks.
 *
 * <p>Bytes become a grid of cells, whose first rows decide the layout and the notation of numbers.
 * Each column of a table gets a role, and a pass over the rows then makes the sample. What can be
 * read in two ways is refused with the flag that settles it.
 */
@NullMarked
package org.gfamily.internal.report.input;

import org.jspecify.annotations.NullMarked;
