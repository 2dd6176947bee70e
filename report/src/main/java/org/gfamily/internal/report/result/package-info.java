/**
 * Lays out the library's results as documents: properties, verdicts, moments, series, studies and
 * the numbers behind figures.
 */
@NullMarked
package org.gfamily.internal.report.result;

import org.jspecify.annotations.NullMarked;
