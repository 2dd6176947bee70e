package org.gfamily.internal.report.chart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.BasicStroke;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a drawing as a PDF page of paths. The writer of VectorGraphics2D names a font without
 * embedding it, even where none is used, and publishers' checks refuse such files.
 */
final class Pdf {
  private static final double POINTS_IN_A_PIXEL = 0.75;

  /** How far, in pixels, the straight pieces of a letter's outline may stray from its curves. */
  private static final double FLATNESS = 0.01;

  private Pdf() {}

  static byte[] of(Drawing drawing) throws IOException {
    double width = POINTS_IN_A_PIXEL * drawing.size().width();
    double height = POINTS_IN_A_PIXEL * drawing.size().height();
    String content =
        deflate(
            operation("cm", POINTS_IN_A_PIXEL, 0, 0, -POINTS_IN_A_PIXEL, 0, height)
                + "1 j\n"
                + drawing.marks().stream().map(Pdf::paint).collect(Collectors.joining()));
    return file(
        List.of(
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /Resources << >> /Contents 4 0 R /MediaBox ["
                + operation("] >>", 0, 0, width, height),
            "<< /Filter /FlateDecode /Length %s >>\nstream\n%s\nendstream"
                .formatted(content.length(), content)));
  }

  /** Joins the objects, whose characters stand for bytes, and adds the table of their offsets. */
  private static byte[] file(List<String> objects) {
    int count = objects.size() + 1;
    StringBuilder file = new StringBuilder("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
    StringBuilder offsets = new StringBuilder("xref\n0 " + count + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      offsets.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    String trailer = "trailer\n<< /Size " + count + " /Root 1 0 R >>\nstartxref\n" + file.length();
    return file.append(offsets).append(trailer).append("\n%%EOF\n").toString().getBytes(ISO_8859_1);
  }

  private static String deflate(String content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
      deflater.write(content.getBytes(ISO_8859_1));
    }
    return bytes.toString(ISO_8859_1);
  }

  private static String paint(PaintedPath mark) {
    StringBuilder out = new StringBuilder("q\n");
    Rectangle2D clip = mark.pen().clip();
    if (clip != null) {
      out.append(operation("re W n", clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight()));
    }
    BasicStroke stroke = mark.pen().stroke();
    float[] colour = mark.pen().colour().getRGBColorComponents(null);
    out.append(operation(stroke == null ? "rg" : "RG", widen(colour)));
    if (stroke != null) {
      out.append(operation("w", stroke.getLineWidth()));
      float[] dashes = stroke.getDashArray();
      out.append(dashes == null ? "" : "[" + operation("] 0 d", widen(dashes)));
    }
    double[] point = new double[6];
    for (PathIterator path = mark.path().getPathIterator(null, FLATNESS);
        !path.isDone();
        path.next()) {
      int segment = path.currentSegment(point);
      out.append(
          segment == PathIterator.SEG_CLOSE
              ? "h\n"
              : operation(segment == PathIterator.SEG_MOVETO ? "m" : "l", point[0], point[1]));
    }
    return out.append(stroke == null ? "f\nQ\n" : "S\nQ\n").toString();
  }

  private static double[] widen(float[] numbers) {
    return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]).toArray();
  }

  private static String operation(String operator, double... operands) {
    return Arrays.stream(operands)
        .mapToObj(operand -> BigDecimal.valueOf(Math.round(100 * operand), 2).toPlainString())
        .collect(Collectors.joining(" ", "", " " + operator + "\n"));
  }
}
