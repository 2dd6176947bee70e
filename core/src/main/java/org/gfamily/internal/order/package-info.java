/** Sorting of large samples. */
@NullMarked
package org.gfamily.internal.order;

import org.jspecify.annotations.NullMarked;
