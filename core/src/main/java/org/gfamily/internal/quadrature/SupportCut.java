package org.gfamily.internal.quadrature;

import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.text.Numbers;

/** Chooses where to cut a support in two, and the axis, first step and limit of each side. */
final class SupportCut {
  private static final double SMALLEST = 1e-300;
  private static final double LARGEST = 1e300;

  /** The centre keeps this factor clear of those limits, to leave its side a tail to read. */
  private static final double CLEARANCE = 1e20;

  /** The same beside a finite end other than 0, in doubles. */
  private static final double CENTRE_CLEARANCE = 0x1p24;

  /** How near to such an end the readings go, in doubles: the end itself may have been rounded. */
  private static final double END_CLEARANCE = 0x1p16;

  /** The same where the whole side is too narrow for that, and the least spread accepted. */
  private static final double LEAST_CLEARANCE = 0x1p9;

  private final Distribution distribution;
  private final double lower;
  private final double upper;
  private final double centre;

  SupportCut(Distribution distribution) {
    this.distribution = distribution;
    lower = distribution.lowerBound();
    upper = distribution.upperBound();
    double from = Double.isFinite(lower) ? lower + clearance(lower) : -LARGEST / CLEARANCE;
    double to = Double.isFinite(upper) ? upper - clearance(upper) : LARGEST / CLEARANCE;
    centre = Math.max(from, Math.min(to, distribution.quantile(0.5)));
  }

  /** Returns the median, unless that is too near to an end. */
  double centre() {
    return centre;
  }

  Side lowerSide() {
    return side(lower, upper, distribution.quantile(distribution.cdf(centre) / 2));
  }

  Side upperSide() {
    return side(upper, lower, distribution.upperQuantile(distribution.survival(centre) / 2));
  }

  private Side side(double end, double otherEnd, double quartile) {
    double spread = Math.min(Math.abs(quartile - centre), LARGEST / CLEARANCE);
    if (!(spread > LEAST_CLEARANCE * Math.ulp(centre))) {
      throw new ComputationException(
          "the distribution is too narrow around " + Numbers.exact(centre) + " to integrate");
    }
    LogDistance axis = new LogDistance(origin(end, otherEnd, spread), centre, end);
    double limit = axis.atDistance(axis.isBounded() ? nearest(end, axis.unit()) : LARGEST);
    // The other end, which may be a pole, must not be nearer to the first panel than its width.
    double clear = Math.min(1, Math.abs(centre - otherEnd) / axis.unit());
    double width = Math.min(axis.t(quartile), clear);
    return new Side(new DistributionReader(distribution, axis), width, limit);
  }

  private double origin(double end, double otherEnd, double spread) {
    if (Double.isFinite(end)) {
      return end;
    }
    return Double.isFinite(otherEnd) ? otherEnd : centre - Math.copySign(spread, end);
  }

  private double clearance(double end) {
    double wanted = Math.max(CENTRE_CLEARANCE * Math.ulp(end), SMALLEST * CLEARANCE);
    return Math.min(wanted, (upper - lower) / 2);
  }

  /** Returns the least distance from a finite end at which to read. */
  private static double nearest(double end, double unit) {
    double doubles = unit / Math.ulp(end) / CENTRE_CLEARANCE;
    double clearance = Math.max(LEAST_CLEARANCE, Math.min(END_CLEARANCE, doubles)) * Math.ulp(end);
    return Math.max(clearance, SMALLEST * Math.max(1, unit));
  }
}
