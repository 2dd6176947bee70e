/**
 * Five papers, each as a study on the public API. {@link org.gfamily.internal.papers.Paper} has the
 * steps that they share, and each subclass what is particular to one paper.
 */
@NullMarked
package org.gfamily.internal.papers;

import org.jspecify.annotations.NullMarked;
