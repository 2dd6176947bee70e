/**
 * The formula language: its {@code graph}, the description of each {@code function}, the {@code
 * parser}, and the {@code definition} of a layer.
 */
@NullMarked
package org.gfamily.internal.formula;

import org.jspecify.annotations.NullMarked;
