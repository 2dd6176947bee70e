/** What the papers print, read from resources with the digits that they have in print. */
@NullMarked
package org.gfamily.internal.papers.printed;

import org.jspecify.annotations.NullMarked;
