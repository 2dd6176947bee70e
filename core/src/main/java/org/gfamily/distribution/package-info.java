/** What a continuous distribution and a parameter are. */
@NullMarked
package org.gfamily.distribution;

import org.jspecify.annotations.NullMarked;
