/**
 * What commands share: their base class, and the options that mean the same everywhere.
 *
 * <p>Options of type {@link org.gfamily.internal.cli.option.NumberList}, {@link
 * org.gfamily.internal.cli.option.ParameterValues} and {@link org.gfamily.internal.file.OutputFile}
 * need no converter, and enums are read in any letter case.
 */
@NullMarked
package org.gfamily.internal.cli.option;

import org.jspecify.annotations.NullMarked;
