/**
 * Builds figures from the library's results, for reports and for the {@code plot} command alike.
 */
@NullMarked
package org.gfamily.internal.report.plot;

import org.jspecify.annotations.NullMarked;
