package org.gfamily.internal.numeric.model;

/** An open interval, whose ends may be infinite. */
public record Interval(double lower, double upper) {
  public boolean isEmpty() {
    return !(lower < upper);
  }

  /** Maps the real line onto the interval, nearing each end exponentially. */
  public double at(double coordinate) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? 2 * Math.sinh(coordinate) : upper - Math.exp(-coordinate);
    }
    if (Double.isInfinite(upper)) {
      return lower + Math.exp(coordinate);
    }
    double gap = (upper - lower) / (1 + Math.exp(Math.abs(coordinate)));
    return coordinate < 0 ? lower + gap : upper - gap;
  }
}
