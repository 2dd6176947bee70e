/** What a command touches outside itself: the standard streams and a progress bar. */
@NullMarked
package org.gfamily.internal.cli.io;

import org.jspecify.annotations.NullMarked;
