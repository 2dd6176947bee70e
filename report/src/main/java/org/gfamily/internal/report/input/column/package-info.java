/** Gives each column of a table a role, from its header and its values together. */
@NullMarked
package org.gfamily.internal.report.input.column;

import org.jspecify.annotations.NullMarked;
