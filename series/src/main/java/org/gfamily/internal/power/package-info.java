/**
 * Series in real powers of G about 0, and formulas run over them. Coefficients are exact rationals
 * as long as they can be, and otherwise decimals whose precision is raised until they settle.
 */
@NullMarked
package org.gfamily.internal.power;

import org.jspecify.annotations.NullMarked;
