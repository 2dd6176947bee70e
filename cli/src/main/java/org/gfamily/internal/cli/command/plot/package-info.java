/** The {@code plot} command, with one subcommand for each group of figures that share arguments. */
@NullMarked
package org.gfamily.internal.cli.command.plot;

import org.jspecify.annotations.NullMarked;
