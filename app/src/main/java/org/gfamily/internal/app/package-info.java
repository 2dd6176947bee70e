/** The commands that only the installed program has. */
@NullMarked
package org.gfamily.internal.app;

import org.jspecify.annotations.NullMarked;
