/** The entry point of the {@code gfamily} program. */
@NullMarked
package org.gfamily.cli;

import org.jspecify.annotations.NullMarked;
