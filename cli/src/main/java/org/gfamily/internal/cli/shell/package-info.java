/** From arguments to an exit status: finds the command, shows help, and words every failure. */
@NullMarked
package org.gfamily.internal.cli.shell;

import org.jspecify.annotations.NullMarked;
