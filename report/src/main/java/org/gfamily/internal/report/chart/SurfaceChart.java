package org.gfamily.internal.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.report.figure.Surface;
import org.gfamily.internal.text.Numbers;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.lines.SeriesLines;

/**
 * Draws a surface as filled contours, interpolating linearly over the triangles of its grid: an
 * edge from p to q meets the level c at p + (q − p)(c − f(p))/(f(q) − f(p)). A band is each
 * triangle clipped at two levels, as in Sutherland and Hodgman (1974).
 */
final class SurfaceChart {
  private static final int BANDS = 9;
  private static final Vertex GAP = new Vertex(Double.NaN, Double.NaN, Double.NaN);

  private record Vertex(double x, double y, double value) {
    Vertex toward(Vertex other, double level) {
      double share = (level - value) / (other.value - value);
      return new Vertex(x + share * (other.x - x), y + share * (other.y - y), level);
    }
  }

  private SurfaceChart() {}

  static ChartFrame of(Surface surface, PanelSize size) {
    ChartFrame frame =
        new ChartFrame(surface, surface.columns().stream(), surface.rows().stream(), size);
    List<List<Vertex>> triangles = triangles(surface);
    double[] levels = levels(surface.values().stream().filter(Double::isFinite).sorted().toArray());
    for (int band = levels.length - 2; band >= 0; band--) {
      List<Vertex> outline = new ArrayList<>(List.of(GAP));
      for (List<Vertex> triangle : triangles) {
        List<Vertex> part = keep(keep(triangle, levels[band], 1), levels[band + 1], -1);
        if (!part.isEmpty()) {
          outline.addAll(part);
          outline.add(GAP);
        }
      }
      XYSeries series =
          frame.add(
              label(levels[band]) + " to " + label(levels[band + 1]),
              outline.stream().mapToDouble(Vertex::x).toArray(),
              outline.stream().mapToDouble(Vertex::y).toArray());
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
      series.setFillColor(Palette.ramp(band / Math.max(1.0, levels.length - 2)));
      series.setLineColor(Palette.FAINT).setLineStyle(SeriesLines.NONE);
    }
    frame.chart().getStyler().setPlotContentSize(0.999).setLegendPosition(LegendPosition.OutsideE);
    return frame;
  }

  /**
   * Returns round levels that give the bands about equal areas; a kurtosis soars in one corner, and
   * even steps would leave the rest in one colour.
   */
  static double[] levels(double[] sorted) {
    if (sorted.length == 0) {
      return sorted;
    }
    double[] exact =
        IntStream.rangeClosed(0, BANDS)
            .mapToDouble(i -> sorted[i * (sorted.length - 1) / BANDS])
            .toArray();
    if (exact[BANDS] - exact[0] <= 1e-8 * Math.abs(exact[0])) {
      return new double[] {exact[0], exact[BANDS]};
    }
    double[] round = new double[exact.length];
    for (int i = 0; i <= BANDS; i++) {
      double below = i == 0 ? Double.POSITIVE_INFINITY : exact[i] - exact[i - 1];
      double above = i == BANDS ? Double.POSITIVE_INFINITY : exact[i + 1] - exact[i];
      double room = Math.max(Math.min(below, above), 1e-8 * Math.abs(exact[i]) + Double.MIN_NORMAL);
      RoundingMode toward =
          i == 0 ? RoundingMode.FLOOR : i == BANDS ? RoundingMode.CEILING : RoundingMode.HALF_UP;
      round[i] =
          BigDecimal.valueOf(exact[i])
              .setScale((int) -Math.floor(Math.log10(room)), toward)
              .doubleValue();
    }
    return Arrays.stream(round).sorted().distinct().toArray();
  }

  private static String label(double level) {
    return Numbers.rounded(level, 8).replace('-', '−');
  }

  private static List<List<Vertex>> triangles(Surface surface) {
    List<List<Vertex>> triangles = new ArrayList<>();
    for (int row = 1; row < surface.rows().length(); row++) {
      for (int column = 1; column < surface.columns().length(); column++) {
        Vertex near = vertex(surface, column - 1, row - 1);
        Vertex far = vertex(surface, column, row);
        triangles.add(List.of(near, vertex(surface, column, row - 1), far));
        triangles.add(List.of(near, far, vertex(surface, column - 1, row)));
      }
    }
    triangles.removeIf(corners -> !corners.stream().map(Vertex::value).allMatch(Double::isFinite));
    return triangles;
  }

  private static Vertex vertex(Surface surface, int column, int row) {
    return new Vertex(
        surface.columns().get(column), surface.rows().get(row), surface.value(column, row));
  }

  /** Returns the part of a polygon above a level (side 1) or below it (side −1). */
  private static List<Vertex> keep(List<Vertex> polygon, double level, int side) {
    List<Vertex> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vertex here = polygon.get(i);
      Vertex next = polygon.get((i + 1) % polygon.size());
      boolean inside = side * (here.value() - level) >= 0;
      if (inside) {
        kept.add(here);
      }
      if (inside != (side * (next.value() - level) >= 0)) {
        kept.add(here.toward(next, level));
      }
    }
    return kept;
  }
}
