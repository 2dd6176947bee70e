/** Users' files: decoding their text, and writing one whole or not at all. */
@NullMarked
package org.gfamily.internal.file;

import org.jspecify.annotations.NullMarked;
