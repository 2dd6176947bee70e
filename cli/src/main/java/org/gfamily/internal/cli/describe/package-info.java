/**
 * The parts of {@code gfamily describe}: which properties are asked for, and how they are shown.
 */
@NullMarked
package org.gfamily.internal.cli.describe;

import org.jspecify.annotations.NullMarked;
