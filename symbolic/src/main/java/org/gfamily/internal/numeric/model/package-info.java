/** Checks that a layer is a cdf, finds layers by name, and composes their log forms into models. */
@NullMarked
package org.gfamily.internal.numeric.model;

import org.jspecify.annotations.NullMarked;
