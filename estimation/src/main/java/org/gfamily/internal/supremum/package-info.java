/** Follows a rising likelihood past the range of doubles, and confirms witnesses in balls. */
@NullMarked
package org.gfamily.internal.supremum;

import org.jspecify.annotations.NullMarked;
