/** Lays out the reproduced papers as tables, figures and JSON. */
@NullMarked
package org.gfamily.internal.app.reproduce;

import org.jspecify.annotations.NullMarked;
