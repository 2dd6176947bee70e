/** What a sample is: exact, censored and truncated observations with frequencies. */
@NullMarked
package org.gfamily.data;

import org.jspecify.annotations.NullMarked;
