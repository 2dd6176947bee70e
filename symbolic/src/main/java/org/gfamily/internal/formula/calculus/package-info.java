/** Applies what the functions' descriptions say: derivatives, definitions and other identities. */
@NullMarked
package org.gfamily.internal.formula.calculus;

import org.jspecify.annotations.NullMarked;
