/** Wording shared by messages: numbers as people write them, and suggestions for misspelt names. */
@NullMarked
package org.gfamily.internal.text;

import org.jspecify.annotations.NullMarked;
