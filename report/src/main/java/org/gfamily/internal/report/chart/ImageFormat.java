package org.gfamily.internal.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gfamily.error.InvalidInputException;

/** The kinds of file that a drawing is saved as. */
public enum ImageFormat {
  SVG,
  PDF,
  PNG;

  /** The dots an inch that journals ask for. */
  public static final int STANDARD_RESOLUTION = 300;

  private static final int MOST_PIXELS = 50_000_000;

  /** Refuses dots an inch that are too few to read or too many to print. */
  public static void checkResolution(int dotsAnInch) {
    if (dotsAnInch < 48 || dotsAnInch > 1200) {
      throw new InvalidInputException("--dpi must be between 48 and 1200");
    }
  }

  /** Returns the format that files with this extension have. */
  public static Optional<ImageFormat> forExtension(String extension) {
    return Arrays.stream(values())
        .filter(kind -> kind.name().equalsIgnoreCase(extension))
        .findAny();
  }

  /** Returns the file's content; the dots an inch matter only to PNG. */
  public byte[] encode(Drawing drawing, int dotsAnInch) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      switch (this) {
        case SVG -> file.write(Svg.element(drawing, "figure").getBytes(UTF_8));
        case PDF -> file.write(Pdf.of(drawing));
        case PNG -> writePng(drawing, dotsAnInch / 96.0, file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static void writePng(Drawing drawing, double zoom, OutputStream file) throws IOException {
    if (zoom * zoom * drawing.size().width() * drawing.size().height() > MOST_PIXELS) {
      throw new InvalidInputException(
          "a PNG has at most 50 million pixels; lower --dpi, or write PDF or SVG");
    }
    BufferedImage image =
        new BufferedImage(
            (int) (drawing.size().width() * zoom),
            (int) (drawing.size().height() * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawing.paint(graphics, zoom);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
