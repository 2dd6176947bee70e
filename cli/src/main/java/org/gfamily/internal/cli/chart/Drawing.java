package org.gfamily.internal.cli.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.internal.cli.figure.Figure;
import org.gfamily.internal.cli.figure.Plot;
import org.gfamily.internal.cli.figure.Surface;
import org.knowm.xchart.XYChart;

/** One or more figures, laid out as shapes on a white page. */
public final class Drawing {
  private final Size size;
  private final List<Mark> marks;
  private final String description;

  private Drawing(List<? extends Figure> figures, Size panel, boolean titled) {
    requireFonts();
    List<Frame> frames = figures.stream().map(figure -> frame(figure, panel, titled)).toList();
    int height = panel.height() + frames.stream().mapToInt(Legend::heightBelow).max().orElse(0);
    int columns = (int) Math.ceil(Math.sqrt(frames.size()));
    size = new Size(columns * panel.width(), (1 + (frames.size() - 1) / columns) * height);
    Recorder page = new Recorder();
    page.setColor(Color.WHITE);
    page.fill(new Rectangle2D.Double(0, 0, size.width(), size.height()));
    for (int i = 0; i < frames.size(); i++) {
      int row = i / columns;
      page.moveTo((double) (i % columns) * panel.width(), (double) row * height);
      frames
          .get(i)
          .chart()
          .paint(page, panel.width(), panel.height() + Legend.heightBelow(frames.get(i)));
    }
    marks = page.marks();
    description =
        IntStream.range(0, frames.size())
            .mapToObj(i -> describe(figures.get(i), frames.get(i)))
            .collect(Collectors.joining(" "));
  }

  /**
   * Draws figures as a grid of panels, each under its title.
   *
   * @throws MissingFontsException if the machine has no fonts
   */
  public static Drawing of(List<? extends Figure> figures, Size panel) {
    return new Drawing(figures, panel, true);
  }

  /**
   * Draws a figure whose title goes into a caption.
   *
   * @throws MissingFontsException if the machine has no fonts
   */
  public static Drawing untitled(Figure figure) {
    return new Drawing(List.of(figure), Size.STANDARD, false);
  }

  /**
   * Sets a letter, which Java fails to do in several ways if fonts or their libraries are absent.
   *
   * @throws MissingFontsException if the machine has no fonts
   */
  public static void requireFonts() {
    try {
      Lettering.width("x", 12);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new MissingFontsException(e);
    }
  }

  private static Frame frame(Figure figure, Size size, boolean titled) {
    Frame frame =
        figure instanceof Plot plot
            ? PlotChart.of(plot, size)
            : SurfaceChart.of((Surface) figure, size);
    if (titled && !figure.title().isBlank()) {
      String title = Lettering.tidy(figure.title());
      double room = 0.72 * size.width() / Lettering.width(title, 1);
      frame.chart().setTitle(title);
      frame
          .chart()
          .getStyler()
          .setChartTitleFont(Lettering.font((int) Math.max(7, Math.min(15, room))));
    }
    return frame;
  }

  private static String describe(Figure figure, Frame frame) {
    XYChart chart = frame.chart();
    String legend =
        frame.legend().stream()
            .map(entry -> "; " + entry.replace("\n", ""))
            .collect(Collectors.joining());
    return "%s: %s against %s%s."
        .formatted(
            Lettering.tidy(figure.title()), chart.getYAxisTitle(), chart.getXAxisTitle(), legend);
  }

  Size size() {
    return size;
  }

  List<Mark> marks() {
    return marks;
  }

  /** Returns the drawing's words, for those who cannot see it. */
  String description() {
    return description;
  }

  void paint(Graphics2D graphics, double zoom) {
    for (Mark mark : marks) {
      Graphics2D pen = (Graphics2D) graphics.create();
      pen.scale(zoom, zoom);
      pen.setColor(mark.pen().colour());
      if (mark.pen().clip() != null) {
        pen.clip(mark.pen().clip());
      }
      if (mark.pen().stroke() == null) {
        pen.fill(mark.path());
      } else {
        pen.setStroke(mark.pen().stroke());
        pen.draw(mark.path());
      }
      pen.dispose();
    }
  }
}
