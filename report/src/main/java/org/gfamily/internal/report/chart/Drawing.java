package org.gfamily.internal.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.Surface;
import org.knowm.xchart.XYChart;

/** One or more figures, laid out as shapes on a white page. */
public final class Drawing {
  private final PanelSize size;
  private final List<PaintedPath> marks;
  private final String description;

  private Drawing(List<? extends FigurePanel> figures, PanelSize panel, boolean titled) {
    requireFonts();
    List<ChartFrame> frames = figures.stream().map(figure -> frame(figure, panel, titled)).toList();
    int height = panel.height() + frames.stream().mapToInt(Legend::heightBelow).max().orElse(0);
    int columns = (int) Math.ceil(Math.sqrt(frames.size()));
    size = new PanelSize(columns * panel.width(), (1 + (frames.size() - 1) / columns) * height);
    PathRecorder page = new PathRecorder();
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
  public static Drawing of(List<? extends FigurePanel> figures, PanelSize panel) {
    return new Drawing(figures, panel, true);
  }

  /**
   * Draws a figure whose title goes into a caption.
   *
   * @throws MissingFontsException if the machine has no fonts
   */
  public static Drawing untitled(FigurePanel figure) {
    return new Drawing(List.of(figure), PanelSize.STANDARD, false);
  }

  /**
   * Sets a letter, which Java fails to do in several ways if fonts or their libraries are absent.
   *
   * @throws MissingFontsException if the machine has no fonts
   */
  public static void requireFonts() {
    try {
      ChartFont.width("x", 12);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new MissingFontsException(e);
    }
  }

  private static ChartFrame frame(FigurePanel figure, PanelSize size, boolean titled) {
    ChartFrame frame =
        figure instanceof Plot plot
            ? PlotChart.of(plot, size)
            : SurfaceChart.of((Surface) figure, size);
    if (titled && !figure.title().isBlank()) {
      String title = ChartFont.tidy(figure.title());
      double room = 0.72 * size.width() / ChartFont.width(title, 1);
      frame.chart().setTitle(title);
      frame
          .chart()
          .getStyler()
          .setChartTitleFont(ChartFont.font((int) Math.max(7, Math.min(15, room))));
    }
    return frame;
  }

  private static String describe(FigurePanel figure, ChartFrame frame) {
    XYChart chart = frame.chart();
    String legend =
        frame.legend().stream()
            .map(entry -> "; " + entry.replace("\n", ""))
            .collect(Collectors.joining());
    return "%s: %s against %s%s."
        .formatted(
            ChartFont.tidy(figure.title()), chart.getYAxisTitle(), chart.getXAxisTitle(), legend);
  }

  PanelSize size() {
    return size;
  }

  List<PaintedPath> marks() {
    return marks;
  }

  /** Returns the drawing's words, for those who cannot see it. */
  String description() {
    return description;
  }

  void paint(Graphics2D graphics, double zoom) {
    for (PaintedPath mark : marks) {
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
