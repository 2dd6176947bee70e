/** Layers as users and the catalogue define them, and the TOML files that hold them. */
@NullMarked
package org.gfamily.internal.formula.definition;

import org.jspecify.annotations.NullMarked;
