/** Lays out the reproduced papers as tables, figures and JSON. */
@NullMarked
package org.gfamily.internal.cli.reproduce;

import org.jspecify.annotations.NullMarked;
