package org.gfamily.internal.cli.figure;

/**
 * An axis of a figure.
 *
 * @param label what it measures
 * @param logarithmic whether its scale is logarithmic; values that are not positive then drop out
 * @param from its lower end, or NaN to follow the data
 * @param to its upper end, or NaN to follow the data
 */
public record Axis(String label, boolean logarithmic, double from, double to) {
  /** Returns a linear axis that covers the data. */
  public static Axis linear(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  /** Returns a logarithmic axis that covers the data. */
  public static Axis log(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  /** Returns this axis with fixed ends; NaN leaves an end to the data. */
  public Axis between(double lower, double upper) {
    return new Axis(label, logarithmic, lower, upper);
  }

  /** Returns this axis with these ends where it has none yet. */
  public Axis orBetween(double lower, double upper) {
    return between(Double.isNaN(from) ? lower : from, Double.isNaN(to) ? upper : to);
  }
}
