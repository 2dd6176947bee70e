package org.gfamily.internal.report.chart;

import com.google.common.primitives.ImmutableDoubleArray;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.Trace;
import org.gfamily.internal.report.figure.Trace.Kind;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns the traces of a plot into the series of a chart. */
final class PlotChart {
  private static final int MOST_MARKERS_ON_A_LINE = 16;

  private final ChartFrame frame;
  private final List<String> styledNames = new ArrayList<>();
  private final Set<String> inLegend = new HashSet<>();

  private PlotChart(ChartFrame frame) {
    this.frame = frame;
  }

  static ChartFrame of(Plot plot, PanelSize size) {
    List<Trace> traces =
        plot.traces().stream()
            .filter(trace -> !trace.x().isEmpty())
            .sorted(Comparator.comparing(trace -> trace.kind() != Kind.AREA))
            .toList();
    ChartFrame frame =
        new ChartFrame(
            plot,
            traces.stream().map(Trace::x).flatMapToDouble(ImmutableDoubleArray::stream),
            traces.stream().map(Trace::y).flatMapToDouble(ImmutableDoubleArray::stream),
            size);
    traces.forEach(new PlotChart(frame)::add);
    Legend.place(frame, traces);
    return frame;
  }

  private void add(Trace trace) {
    String label = inLegend.add(trace.name()) ? trace.name() : "";
    double[] x = trace.x().toArray();
    double[] y = trace.y().toArray();
    switch (trace.kind()) {
      case LINE -> styleLine(frame.add(label, x, y), style(trace), 1.9f);
      case POINTS ->
          mark(frame.add(label, x, y), style(trace))
              .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      case MARKED_LINE -> {
        styleLine(frame.add("", x, y), style(trace), 1.4f);
        styleLine(mark(addMarkers(label, x, y), style(trace)), style(trace), 1.4f);
      }
      case DATA_LINE -> line(frame.add(label, x, y), Palette.INK, Palette.solid(1));
      case DATA_POINTS -> {
        XYSeries ticks = frame.add(label, x, y).setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
        ticks.setMarker(SeriesMarkers.PLUS).setMarkerColor(Palette.INK);
      }
      case AREA -> {
        // A broad line stands for it in the legend, whose width XChart misjudges if it has boxes.
        line(
            frame.add(label, new double[1], new double[] {Double.NaN}),
            Palette.SHADE,
            Palette.solid(10));
        XYSeries area = frame.add("", x, y);
        area.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setFillColor(Palette.SHADE);
        line(area, Palette.FAINT, SeriesLines.NONE);
        line(frame.add("", x, y), Palette.FAINT, Palette.solid(0.6f));
      }
      case GUIDE -> line(frame.add(label, x, y), Palette.FAINT, Palette.stroke(5, 1));
    }
  }

  /** Adds some of the points, with gaps between them so that only the legend shows the line. */
  private XYSeries addMarkers(String label, double[] x, double[] y) {
    int stride = 1 + (x.length - 1) / MOST_MARKERS_ON_A_LINE;
    double[] across = new double[2 * x.length];
    double[] up = new double[across.length];
    Arrays.fill(up, Double.NaN);
    for (int i = 0; i < x.length; i += stride) {
      across[2 * i] = x[i];
      up[2 * i] = y[i];
    }
    return frame.add(label, across, up);
  }

  private int style(Trace trace) {
    if (!styledNames.contains(trace.name())) {
      styledNames.add(trace.name());
    }
    return styledNames.indexOf(trace.name());
  }

  private static XYSeries mark(XYSeries series, int style) {
    series.setMarker(Palette.marker(style)).setMarkerColor(Palette.colour(style));
    return series;
  }

  private static void styleLine(XYSeries series, int style, float width) {
    line(series, Palette.colour(style), Palette.stroke(style, width));
  }

  private static void line(XYSeries series, Color colour, BasicStroke stroke) {
    series.setLineColor(colour).setLineStyle(stroke);
  }
}
