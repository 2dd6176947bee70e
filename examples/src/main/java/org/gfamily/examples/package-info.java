/** Short programs that use the API. They are to be read, run and copied, so none is public. */
@NullMarked
package org.gfamily.examples;

import org.jspecify.annotations.NullMarked;
