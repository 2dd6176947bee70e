/** What the {@code fit} command asks of each fit, and how it lays out the answers. */
@NullMarked
package org.gfamily.internal.report.fit;

import org.jspecify.annotations.NullMarked;
