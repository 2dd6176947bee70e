package org.gfamily.internal.report.figure;

import java.util.Objects;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants of an axis.
 *
 * @param label its label, or null for the usual one
 * @param logarithmic whether to make it logarithmic
 * @param from its lower end, or NaN for the usual ends
 * @param to its upper end
 */
public record AxisStyle(@Nullable String label, boolean logarithmic, double from, double to) {
  /** Changes nothing. */
  public static final AxisStyle USUAL = new AxisStyle(null, false, Double.NaN, Double.NaN);

  /** Returns whether two numbers can be the ends of an axis. */
  public static boolean isRange(double from, double to) {
    return from < to && Double.isFinite(to - from);
  }

  public AxisStyle labelled(String text) {
    return new AxisStyle(text, logarithmic, from, to);
  }

  public AxisStyle onLogScale() {
    return new AxisStyle(label, true, from, to);
  }

  public AxisStyle between(double lower, double upper) {
    return new AxisStyle(label, logarithmic, lower, upper);
  }

  /** Returns the axis as the user wants it. */
  public PlotAxis apply(PlotAxis usual) {
    PlotAxis styled =
        new PlotAxis(
            Objects.requireNonNullElse(label, usual.label()),
            logarithmic || usual.logarithmic(),
            usual.from(),
            usual.to());
    if (styled.logarithmic() && from <= 0) {
      throw new InvalidInputException("the range of a logarithmic axis must be positive");
    }
    return Double.isNaN(from) ? styled : styled.between(from, to);
  }
}
