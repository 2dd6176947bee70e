package org.gfamily.internal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** A path on the page and its pen. */
record PaintedPath(Path2D path, Pen pen) {
  /** A colour, a stroke (or none, to fill), and the box outside which nothing shows, if any. */
  record Pen(Color colour, @Nullable BasicStroke stroke, @Nullable Rectangle2D clip) {}
}
