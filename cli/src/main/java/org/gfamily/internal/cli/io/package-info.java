/** What a command touches outside itself: standard streams, a progress bar and files it writes. */
@NullMarked
package org.gfamily.internal.cli.io;

import org.jspecify.annotations.NullMarked;
