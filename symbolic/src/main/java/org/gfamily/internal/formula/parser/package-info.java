/** Reads formulas from untrusted text. */
@NullMarked
package org.gfamily.internal.formula.parser;

import org.jspecify.annotations.NullMarked;
