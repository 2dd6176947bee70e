/**
 * Draws figures with XChart, without a display, and writes them as SVG, PDF or PNG. A chart is
 * painted once into a list of shapes, its lettering as outlines, so that all three look the same.
 */
@NullMarked
package org.gfamily.internal.report.chart;

import org.jspecify.annotations.NullMarked;
