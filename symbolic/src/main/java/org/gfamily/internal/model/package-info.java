/** Layers as formulas: reading and checking their definitions, and composing them into models. */
@NullMarked
package org.gfamily.internal.model;

import org.jspecify.annotations.NullMarked;
