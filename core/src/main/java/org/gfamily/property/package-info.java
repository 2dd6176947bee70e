/**
 * The properties of any distribution, by quadrature: moments, entropies, transforms, measures of
 * concentration, and the shape of the density, the hazard and the tails.
 */
@NullMarked
package org.gfamily.property;

import org.jspecify.annotations.NullMarked;
