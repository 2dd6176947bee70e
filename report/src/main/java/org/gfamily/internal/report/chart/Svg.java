package org.gfamily.internal.report.chart;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.awt.BasicStroke;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a drawing as SVG. Coordinates are whole steps of 1/20 pixel from the point before, which
 * keeps a report with a dozen figures small enough to mail.
 */
public final class Svg {
  private static final int STEPS_IN_A_PIXEL = 20;

  /** The command and the number of points of each kind of segment, by its PathIterator code. */
  private static final String COMMANDS = "mlqcz";

  private static final List<Integer> POINTS = List.of(1, 1, 2, 3, 0);

  private Svg() {}

  /** Returns an {@code svg} element, whose inner ids start with one that is unique on its page. */
  public static String element(Drawing drawing, String id) {
    PanelSize size = drawing.size();
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" height=\"%d\""
                + " viewBox=\"0 0 %d %d\" stroke-linejoin=\"round\">\n<title>%s</title>\n",
            size.width(),
            size.height(),
            steps(size.width()),
            steps(size.height()),
            XmlEscapers.xmlContentEscaper().escape(drawing.description())));
    List<Rectangle2D> clips =
        drawing.marks().stream()
            .map(mark -> mark.pen().clip())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (int i = 0; i < clips.size(); i++) {
      svg.append(clipPath(clips.get(i), id + "-" + i));
    }
    for (PaintedPath mark : drawing.marks()) {
      Rectangle2D clip = mark.pen().clip();
      svg.append("<path ").append(paint(mark.pen()));
      if (clip != null) {
        svg.append(format(" clip-path=\"url(#%s-%d)\"", id, clips.indexOf(clip)));
      }
      svg.append(" d=\"").append(data(mark.path().getPathIterator(null))).append("\"/>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private static String clipPath(Rectangle2D box, String id) {
    return format(
        "<clipPath id=\"%s\"><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/></clipPath>\n",
        id, steps(box.getX()), steps(box.getY()), steps(box.getWidth()), steps(box.getHeight()));
  }

  private static String paint(PaintedPath.Pen pen) {
    String colour = format("#%06x", pen.colour().getRGB() & 0xffffff);
    BasicStroke stroke = pen.stroke();
    if (stroke == null) {
      return "fill=\"" + colour + "\"";
    }
    String line =
        format(
            "fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"",
            colour, steps(stroke.getLineWidth()));
    float[] dashes = stroke.getDashArray();
    return dashes == null
        ? line
        : IntStream.range(0, dashes.length)
            .mapToObj(i -> Long.toString(steps(dashes[i])))
            .collect(Collectors.joining(" ", line + " stroke-dasharray=\"", "\""));
  }

  private static String data(PathIterator path) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    long[] current = new long[2];
    long[] start = new long[2];
    for (; !path.isDone(); path.next()) {
      int segment = path.currentSegment(points);
      int count = 2 * POINTS.get(segment);
      data.append(COMMANDS.charAt(segment));
      for (int i = 0; i < count; i++) {
        long step = steps(points[i]) - current[i % 2];
        data.append(i > 0 && step >= 0 ? " " : "").append(step);
      }
      current =
          count == 0 ? start : new long[] {steps(points[count - 2]), steps(points[count - 1])};
      start = segment == PathIterator.SEG_MOVETO ? current : start;
    }
    return data.toString();
  }

  private static long steps(double pixels) {
    return Math.round(pixels * STEPS_IN_A_PIXEL);
  }

  @FormatMethod
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
