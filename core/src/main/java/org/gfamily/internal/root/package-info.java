/** Root finding in one real variable. */
@NullMarked
package org.gfamily.internal.root;

import org.jspecify.annotations.NullMarked;
