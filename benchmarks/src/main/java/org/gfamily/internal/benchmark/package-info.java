/** Measures the speed of the kernel and of simulation studies. */
@NullMarked
package org.gfamily.internal.benchmark;

import org.jspecify.annotations.NullMarked;
