/** The one way in which random bits become a probability, so that every sampler draws alike. */
@NullMarked
package org.gfamily.internal.random;

import org.jspecify.annotations.NullMarked;
