/** What the text of one cell is: a number, a range, a date or words. */
@NullMarked
package org.gfamily.internal.report.input.cell;

import org.jspecify.annotations.NullMarked;
