package org.gfamily.internal.report.figure;

/**
 * An axis of a figure.
 *
 * @param label what it measures
 * @param logarithmic whether its scale is logarithmic; values that are not positive then drop out
 * @param from its lower end, or NaN to follow the data
 * @param to its upper end, or NaN to follow the data
 */
public record PlotAxis(String label, boolean logarithmic, double from, double to) {
  /** Returns a linear axis that covers the data. */
  public static PlotAxis linear(String label) {
    return new PlotAxis(label, false, Double.NaN, Double.NaN);
  }

  /** Returns a logarithmic axis that covers the data. */
  public static PlotAxis log(String label) {
    return new PlotAxis(label, true, Double.NaN, Double.NaN);
  }

  /** Returns this axis with fixed ends; NaN leaves an end to the data. */
  public PlotAxis between(double lower, double upper) {
    return new PlotAxis(label, logarithmic, lower, upper);
  }

  /** Returns this axis with these ends where it has none yet. */
  public PlotAxis orBetween(double lower, double upper) {
    return between(Double.isNaN(from) ? lower : from, Double.isNaN(to) ? upper : to);
  }
}
