/**
 * Builds figures from the library's results, for reports and for the {@code plot} command alike.
 */
@NullMarked
package org.gfamily.internal.cli.plot;

import org.jspecify.annotations.NullMarked;
