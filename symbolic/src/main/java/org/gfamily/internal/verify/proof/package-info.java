/**
 * Proofs of identities between real formulas, by exact arithmetic on fractions of polynomials.
 *
 * <p>Variables, logarithms, exponentials, roots, signs and special functions become <em>atoms</em>,
 * the unknowns of the polynomials. Each rewriting holds over the real numbers wherever the formula
 * is defined, so a zero is a proof. A relation between atoms that is missed only costs a proof.
 */
@NullMarked
package org.gfamily.internal.verify.proof;

import org.jspecify.annotations.NullMarked;
