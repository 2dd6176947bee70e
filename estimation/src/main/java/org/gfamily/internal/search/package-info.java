/** Finds maxima, from a given start or from none, and establishes what kind of point each is. */
@NullMarked
package org.gfamily.internal.search;

import org.jspecify.annotations.NullMarked;
