/** What a claim says: its formula, read and checked, and the true formula to compare it with. */
@NullMarked
package org.gfamily.internal.verify.claim;

import org.jspecify.annotations.NullMarked;
