/** Figures as plain data, which cost nothing to describe and are drawn elsewhere. */
@NullMarked
package org.gfamily.internal.report.figure;

import org.jspecify.annotations.NullMarked;
