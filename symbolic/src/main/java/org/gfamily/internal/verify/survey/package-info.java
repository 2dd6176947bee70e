/** The numerical check of a claim: where to look, and comparison there in ball arithmetic. */
@NullMarked
package org.gfamily.internal.verify.survey;

import org.jspecify.annotations.NullMarked;
