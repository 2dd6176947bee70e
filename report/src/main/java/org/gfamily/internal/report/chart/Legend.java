package org.gfamily.internal.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.gfamily.internal.report.figure.Trace;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler.LegendPosition;

/** Puts the legend where it hides nothing: in a free corner, or else outside the axes. */
final class Legend {
  private static final int ROW_HEIGHT = 19;
  private static final int AXIS_ROOM = 70;
  private static final List<LegendPosition> CORNERS =
      List.of(
          LegendPosition.InsideNE,
          LegendPosition.InsideNW,
          LegendPosition.InsideSE,
          LegendPosition.InsideSW);

  private final ChartFrame frame;
  private final List<Trace> traces;
  private final double width;
  private final double height;

  private Legend(ChartFrame frame, List<Trace> traces) {
    List<String> names = lines(frame);
    this.frame = frame;
    this.traces = traces;
    this.height = ROW_HEIGHT * names.size();
    this.width =
        ChartFrame.LEGEND_LINE_LENGTH
            + 18
            + names.stream()
                .mapToDouble(name -> ChartFont.width(name, ChartFrame.LEGEND_FONT_SIZE))
                .max()
                .orElse(0);
  }

  /** Places the legend of a frame that shows these traces. */
  static void place(ChartFrame frame, List<Trace> traces) {
    Legend legend = new Legend(frame, traces);
    XYChart chart = frame.chart();
    LegendPosition outside =
        legend.width < 0.3 * chart.getWidth() && legend.height < chart.getHeight() - AXIS_ROOM
            ? LegendPosition.OutsideE
            : LegendPosition.OutsideS;
    chart.getStyler().setLegendVisible(legend.height > 0);
    chart
        .getStyler()
        .setLegendPosition(CORNERS.stream().filter(legend::isFree).findFirst().orElse(outside));
  }

  /** Returns the height that a chart needs beyond its own, for a legend below its axes. */
  static int heightBelow(ChartFrame frame) {
    boolean below = frame.chart().getStyler().getLegendPosition() == LegendPosition.OutsideS;
    return below ? ROW_HEIGHT * lines(frame).size() : 0;
  }

  private static List<String> lines(ChartFrame frame) {
    return frame.legend().stream().flatMap(String::lines).toList();
  }

  private boolean isFree(LegendPosition corner) {
    double across = (width + 4) / (frame.chart().getWidth() - AXIS_ROOM);
    double up = (height + 14) / (frame.chart().getHeight() - AXIS_ROOM);
    if (across > 0.8 || up > 0.7) {
      return false;
    }
    boolean east = corner == LegendPosition.InsideNE || corner == LegendPosition.InsideSE;
    boolean north = corner == LegendPosition.InsideNE || corner == LegendPosition.InsideNW;
    Rectangle2D box =
        new Rectangle2D.Double(
            east ? 1 - across : -0.03, north ? 1 - up : -0.03, across + 0.03, up + 0.03);
    return traces.stream().noneMatch(trace -> crosses(trace, box));
  }

  private boolean crosses(Trace trace, Rectangle2D box) {
    boolean joined = trace.kind() != Trace.Kind.POINTS && trace.kind() != Trace.Kind.DATA_POINTS;
    for (int i = 0; i < trace.x().length(); i++) {
      double[] end = frame.fractions(trace.x().get(i), trace.y().get(i));
      int before = joined && i > 0 ? i - 1 : i;
      double[] start = frame.fractions(trace.x().get(before), trace.y().get(before));
      if (box.contains(end[0], end[1])
          || (Double.isFinite(start[0] + start[1] + end[0] + end[1])
              && box.intersectsLine(start[0], start[1], end[0], end[1]))) {
        return true;
      }
    }
    return false;
  }
}
