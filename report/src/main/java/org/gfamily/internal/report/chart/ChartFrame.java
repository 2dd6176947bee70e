package org.gfamily.internal.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gfamily.internal.report.figure.FigurePanel;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart chart with the axes and the look that all figures share, ready to take series. */
final class ChartFrame {
  static final int LEGEND_FONT_SIZE = 12;
  static final int LEGEND_LINE_LENGTH = 30;

  /** Points are held within this many axis lengths: dashing a far longer line would never end. */
  private static final double REACH = 20;

  /** XChart cuts short a line of the legend that takes more than 45% of the width. */
  private static final double WIDEST_ENTRY = 0.44;

  private final XYChart chart;
  private final AxisScale horizontal;
  private final AxisScale vertical;
  private final List<String> legend = new ArrayList<>();
  private int seriesCount;

  ChartFrame(FigurePanel figure, DoubleStream xValues, DoubleStream yValues, PanelSize size) {
    horizontal = AxisScale.of(figure.x(), xValues);
    vertical = AxisScale.of(figure.y(), yValues);
    chart = new XYChart(size.width(), size.height());
    chart.setXAxisTitle(ChartFont.tidy(figure.x().label()));
    chart.setYAxisTitle(ChartFont.tidy(figure.y().label()));
    applyLook(chart.getStyler());
    applyScales(chart.getStyler());
    // XChart puts its ticks on the data, round or not, if they are evenly spaced. These are not.
    chart.addSeries("hidden", uneven(horizontal), uneven(vertical)).setEnabled(false);
  }

  private static double[] uneven(AxisScale scale) {
    double length = scale.to() - scale.from();
    return new double[] {scale.from() + 0.1 * length, scale.from() + 0.9 * length};
  }

  private static void applyLook(XYStyler style) {
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartFontColor(Palette.INK);
    style.setChartPadding(8);
    style.setChartTitleFont(ChartFont.font(15));
    style.setChartTitlePadding(8);
    style.setAxisTitleFont(ChartFont.font(14));
    style.setAxisTickLabelsFont(ChartFont.font(12));
    style.setAxisTickLabelsColor(Palette.INK);
    style.setAxisTickMarksColor(Palette.INK);
    style.setAxisTicksLineVisible(false);
    style.setAxisTickMarkLength(4);
    style.setAxisTickPadding(5);
    style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
    style.setXAxisTickMarkSpacingHint(66);
    style.setPlotMargin(0);
    style.setPlotContentSize(0.95);
    style.setPlotBorderColor(Palette.INK);
    style.setPlotGridLinesVisible(false);
    style.setPlotTicksMarksVisible(false);
    style.setMarkerSize(6);
    style.setLegendFont(ChartFont.font(LEGEND_FONT_SIZE));
    style.setLegendBorderColor(Color.WHITE);
    style.setLegendPadding(6);
    style.setLegendSeriesLineLength(LEGEND_LINE_LENGTH);
  }

  private void applyScales(XYStyler style) {
    style.setXAxisLogarithmic(horizontal instanceof AxisScale.Logarithmic);
    style.setYAxisLogarithmic(vertical instanceof AxisScale.Logarithmic);
    style.setXAxisLogarithmicDecadeOnly(false);
    style.setYAxisLogarithmicDecadeOnly(false);
    style.setXAxisMin(horizontal.from());
    style.setXAxisMax(horizontal.to());
    style.setYAxisMin(vertical.from());
    style.setYAxisMax(vertical.to());
    style.setXAxisTickLabelsFormattingFunction(horizontal::label);
    style.setYAxisTickLabelsFormattingFunction(vertical::label);
  }

  XYChart chart() {
    return chart;
  }

  /** Returns the entries of the legend, each of one or more lines. */
  List<String> legend() {
    return List.copyOf(legend);
  }

  /** Returns where a point lies in the plotting area, as fractions from the bottom left. */
  double[] fractions(double x, double y) {
    return new double[] {
      horizontal.fraction(horizontal.coordinate(x)), vertical.fraction(vertical.coordinate(y))
    };
  }

  /** Adds a series without markers; it is in the legend unless its label is empty. */
  XYSeries add(String label, double[] x, double[] y) {
    double[] across = new double[x.length];
    double[] up = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      boolean placed = Double.isFinite(horizontal.coordinate(x[i])) && Double.isFinite(y[i]);
      across[i] = placed ? held(horizontal, x[i]) : horizontal.from();
      up[i] = placed ? held(vertical, y[i]) : Double.NaN;
    }
    XYSeries series = chart.addSeries("series " + ++seriesCount, across, up);
    String entry = ChartFont.tidy(label);
    series.setShowInLegend(!entry.isBlank());
    if (series.isShowInLegend()) {
      series.setLabel(ChartFont.wrap(entry, LEGEND_FONT_SIZE, WIDEST_ENTRY * chart.getWidth()));
      legend.add(series.getLabel());
    }
    series.setMarker(SeriesMarkers.NONE);
    return series;
  }

  private static double held(AxisScale scale, double value) {
    double reach = REACH * (scale.to() - scale.from());
    return Math.max(scale.from() - reach, Math.min(scale.to() + reach, scale.coordinate(value)));
  }
}
