/** Names what is wrong with a refuted formula, by finding a small change that makes it right. */
@NullMarked
package org.gfamily.internal.verify.fault;

import org.jspecify.annotations.NullMarked;
