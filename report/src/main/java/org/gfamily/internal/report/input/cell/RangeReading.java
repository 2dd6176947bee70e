package org.gfamily.internal.report.input.cell;

import java.util.Locale;

/** What a range in a cell means, where that is in doubt. */
public enum RangeReading {
  /** The value lies between the ends as written. */
  INTERVAL(Double.NaN),
  /** In {@code (3,12]} the unit entered at 3 and failed at 12, as R prints a counting process. */
  ENTRY(Double.NaN),
  /** Values were rounded down, so that 10-19 reaches from 10 to 20. */
  FLOOR(0),
  /** Values were rounded to the nearest, so that 10-19 reaches from 9.5 to 19.5. */
  NEAREST(0.5),
  /** Values were rounded up, so that 11-20 reaches from 10 to 20. */
  CEILING(1);

  private final double shareOfGapBelow;

  RangeReading(double shareOfGapBelow) {
    this.shareOfGapBelow = shareOfGapBelow;
  }

  /** Returns how much of the gap below it a class takes; NaN if gaps stay open. */
  public double shareOfGapBelow() {
    return shareOfGapBelow;
  }

  public String flag() {
    return "--ranges " + this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
