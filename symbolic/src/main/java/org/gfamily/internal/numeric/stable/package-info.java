/**
 * Rewrites a cdf as people type it into logarithms that keep their accuracy in both tails.
 *
 * <p>{@code Normalizer} brings a formula into a normal form: a {@code Sum} of {@code Product}s of
 * {@code Atom}s. {@code Cancellation} replaces each difference in it by a form without one, and
 * {@code LogSpace} writes the result over the stable compounds of {@link
 * org.gfamily.internal.formula.graph.Op}.
 *
 * <p>Every rewrite is an identity, and is chosen by the signs that its parts take at sample points.
 * Where a sign was misjudged the result is the logarithm of a negative number, never a wrong value,
 * and the typed formula is evaluated instead. A difference that no rule removes stays, and shows in
 * the bound on the rounding error.
 */
@NullMarked
package org.gfamily.internal.numeric.stable;

import org.jspecify.annotations.NullMarked;
