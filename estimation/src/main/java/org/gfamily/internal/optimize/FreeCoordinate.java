package org.gfamily.internal.optimize;

import org.gfamily.distribution.Parameter;

/**
 * An unconstrained coordinate for a parameter: the log of its distance from a single end, the logit
 * between two ends, and asinh((value - centre) / width) on the whole line. All three are
 * logarithmic far out, where the ridges of these likelihoods then become nearly straight.
 */
public record FreeCoordinate(Parameter range, double centre, double width) {
  private static final double LARGEST = 1e300;

  /** Returns the axis of a range, with centre 0 and width 1 if that is the whole line. */
  public static FreeCoordinate of(Parameter range) {
    return new FreeCoordinate(range, 0, 1);
  }

  public boolean isWholeLine() {
    return !hasLower() && !hasUpper();
  }

  public double coordinate(double value) {
    if (isWholeLine()) {
      double z = Math.abs(value - centre) / width;
      return Math.copySign(Math.log1p(z + z * (z / (1 + Math.hypot(1, z)))), value - centre);
    }
    return (hasLower() ? Math.log(value - range.lower()) : 0)
        - (hasUpper() ? Math.log(range.upper() - value) : 0);
  }

  /** Returns the value at a coordinate, always strictly inside the range. */
  public double value(double coordinate) {
    if (isWholeLine()) {
      return inside(centre + width * Math.sinh(coordinate));
    }
    if (hasLower() && hasUpper()) {
      double gap = (range.upper() - range.lower()) / (1 + Math.exp(Math.abs(coordinate)));
      return inside(coordinate < 0 ? range.lower() + gap : range.upper() - gap);
    }
    return inside(
        hasLower() ? range.lower() + Math.exp(coordinate) : range.upper() - Math.exp(-coordinate));
  }

  /** Returns the value that lies a step further along the coordinate. */
  public double moved(double value, double step) {
    return range.lower() == 0 && !hasUpper()
        ? inside(value * Math.exp(step))
        : value(coordinate(value) + step);
  }

  /** Returns the nearest value that is strictly inside the range and far from overflow. */
  public double inside(double value) {
    double least = hasLower() ? range.lower() + clearance(range.lower()) : -LARGEST;
    double most = hasUpper() ? range.upper() - clearance(range.upper()) : LARGEST;
    return Math.max(least, Math.min(most, value));
  }

  /** Returns the derivative of the value in the coordinate. */
  public double slope(double value) {
    if (isWholeLine()) {
      return Math.hypot(width, value - centre);
    }
    if (hasLower() && hasUpper()) {
      return (value - range.lower()) / (range.upper() - range.lower()) * (range.upper() - value);
    }
    return hasLower() ? value - range.lower() : range.upper() - value;
  }

  /** Returns the second derivative of the value in the coordinate, over the first. */
  double bend(double value) {
    if (isWholeLine()) {
      return (value - centre) / slope(value);
    }
    if (hasLower() && hasUpper()) {
      return (range.lower() + range.upper() - 2 * value) / (range.upper() - range.lower());
    }
    return hasLower() ? 1 : -1;
  }

  private static double clearance(double end) {
    return Math.max(1 / LARGEST, 2 * Math.ulp(end));
  }

  private boolean hasLower() {
    return range.lower() > Double.NEGATIVE_INFINITY;
  }

  private boolean hasUpper() {
    return range.upper() < Double.POSITIVE_INFINITY;
  }
}
