package org.gfamily.internal.report.figure;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.report.figure.Trace.Kind;

/** A figure of lines, points, steps, bars and bands. */
public record Plot(String title, String caption, PlotAxis x, PlotAxis y, List<Trace> traces)
    implements FigurePanel {
  /** Copies the traces. */
  public Plot {
    traces = List.copyOf(traces);
  }

  @Override
  public boolean isBlank() {
    return traces.stream().flatMapToDouble(trace -> trace.y().stream()).noneMatch(Double::isFinite);
  }

  @Override
  public Plot with(String title, PlotAxis x, PlotAxis y) {
    return new Plot(title, caption, x, y, traces);
  }

  /** Returns this plot with these ends of its vertical axis; NaN leaves an end to the data. */
  public Plot heights(double from, double to) {
    return with(title, x, y.between(from, to));
  }

  /** Starts a plot. */
  public static Builder builder(String title, PlotAxis x, PlotAxis y) {
    return new Builder(title, x, y);
  }

  /** Collects traces. Each has a name for the legend, or an empty one. */
  public static final class Builder {
    private final String title;
    private final PlotAxis horizontal;
    private final PlotAxis vertical;
    private final List<Trace> traces = new ArrayList<>();
    private String caption = "";

    private Builder(String title, PlotAxis horizontal, PlotAxis vertical) {
      this.title = title;
      this.horizontal = horizontal;
      this.vertical = vertical;
    }

    /** Sets the sentences under the figure in a report. */
    public Builder caption(String text) {
      caption = text;
      return this;
    }

    /** Adds a curve. */
    public Builder line(String name, double[] x, double[] y) {
      return add(Kind.LINE, name, x, y);
    }

    /** Adds markers. */
    public Builder points(String name, double[] x, double[] y) {
      return add(Kind.POINTS, name, x, y);
    }

    /** Adds markers joined by a line. */
    public Builder markedLine(String name, double[] x, double[] y) {
      return add(Kind.MARKED_LINE, name, x, y);
    }

    /** Adds a faint line to compare with, such as the diagonal or zero. */
    public Builder guide(String name, double[] x, double[] y) {
      return add(Kind.GUIDE, name, x, y);
    }

    /** Adds an empirical function that is y[i] from x[i] up to x[i + 1]. */
    public Builder steps(String name, double[] x, double[] y) {
      return add(Kind.DATA_LINE, name, corners(x, 1), corners(y, 0));
    }

    /** Adds the region between two such functions. */
    public Builder stepBand(String name, double[] x, double[] lower, double[] upper) {
      return band(name, corners(x, 1), corners(lower, 0), corners(upper, 0));
    }

    /**
     * Repeats the coordinates of steps; x leads y by one, so that a step runs level, then drops.
     */
    private static double[] corners(double[] values, int lead) {
      return IntStream.range(0, 2 * values.length - 1)
          .mapToDouble(i -> values[(i + lead) / 2])
          .toArray();
    }

    /** Adds bars from zero; there is one more edge than heights. */
    public Builder bars(String name, double[] edges, double[] heights) {
      double[] x = new double[4 * heights.length];
      double[] y = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        x[i] = edges[(i + 2) / 4];
        y[i] = i % 4 == 1 || i % 4 == 2 ? heights[i / 4] : 0;
      }
      return add(Kind.AREA, name, x, y);
    }

    private Builder band(String name, double[] x, double[] lower, double[] upper) {
      double[] aroundX = new double[2 * x.length];
      double[] aroundY = new double[aroundX.length];
      for (int i = 0; i < x.length; i++) {
        int back = aroundX.length - 1 - i;
        aroundX[i] = x[i];
        aroundX[back] = x[i];
        aroundY[i] = lower[i];
        aroundY[back] = upper[i];
      }
      return add(Kind.AREA, name, aroundX, aroundY);
    }

    /** Adds a trace of any kind. */
    public Builder add(Kind kind, String name, double[] x, double[] y) {
      traces.add(
          new Trace(kind, name, ImmutableDoubleArray.copyOf(x), ImmutableDoubleArray.copyOf(y)));
      return this;
    }

    /** Returns the plot. */
    public Plot build() {
      return new Plot(title, caption, horizontal, vertical, traces);
    }
  }
}
