package org.gfamily.internal.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects what XChart paints, joining shapes that follow each other with one pen. XChart draws a
 * curve segment by segment, which starts the dashes anew on each and makes every curve look solid.
 */
final class PathRecorder extends VectorGraphics2D {
  private final List<PaintedPath> marks = new ArrayList<>();
  private AffineTransform panel = new AffineTransform();

  List<PaintedPath> marks() {
    return List.copyOf(marks);
  }

  /** Puts what is painted from now on at this offset on the page. */
  void moveTo(double x, double y) {
    panel = AffineTransform.getTranslateInstance(x, y);
  }

  @Override
  public void draw(Shape shape) {
    Path2D path = pathFor((BasicStroke) getStroke());
    Path2D placed = place(shape);
    boolean continues =
        shape instanceof Line2D line
            && place(new Line2D.Double(line.getP2(), line.getP1()))
                .getCurrentPoint()
                .equals(path.getCurrentPoint());
    path.append(placed, continues);
  }

  @Override
  public void fill(Shape shape) {
    pathFor(null).append(place(shape), false);
  }

  private Path2D place(Shape shape) {
    Path2D path = new Path2D.Double(shape, getTransform());
    path.transform(panel);
    return path;
  }

  private Path2D pathFor(@Nullable BasicStroke stroke) {
    Shape clip = getClip();
    PaintedPath.Pen pen =
        new PaintedPath.Pen(getColor(), stroke, clip == null ? null : place(clip).getBounds2D());
    if (marks.isEmpty() || !marks.get(marks.size() - 1).pen().equals(pen)) {
      marks.add(new PaintedPath(new Path2D.Double(), pen));
    }
    return marks.get(marks.size() - 1).path();
  }
}
