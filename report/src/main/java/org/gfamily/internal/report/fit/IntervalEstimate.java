package org.gfamily.internal.report.fit;

import java.util.Locale;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.inference.ConfidenceInterval;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.text.Numbers;

/**
 * A parameter, survival probability or quantile of one fit, with every interval that it has.
 *
 * @param name the parameter's name, {@code survival} or {@code quantile}
 * @param at the time of a survival probability or the probability of a quantile; otherwise NaN
 * @param error the asymptotic standard error of a parameter, or NaN
 * @param range in which the value must lie
 */
record IntervalEstimate(
    String name,
    double at,
    double value,
    double error,
    Parameter range,
    Map<Route, ConfidenceInterval> intervals) {
  private static final int PLAIN_DIGITS = 6;

  /** Returns the value, down to the fourth digit of its standard error if it has one. */
  Cell valueCell() {
    return inRange(value, error > 0 ? Numbers.digitsFor(value, error) : PLAIN_DIGITS);
  }

  Cell errorCell() {
    return Cell.number(error, 4);
  }

  /** Returns an interval, with each end down to the third digit of its distance from the value. */
  Cell intervalCell(Route route) {
    ConfidenceInterval interval = intervals.get(route);
    if (interval == null) {
      return Cell.interval(Double.NaN, Double.NaN);
    }
    Cell cell = Cell.interval(end(interval.lower()), end(interval.upper()));
    return interval.lowerOpen() || interval.upperOpen() ? cell.marked(" open") : cell;
  }

  private Cell end(double end) {
    return inRange(end, Numbers.digitsFor(end, 10 * Math.abs(end - value)));
  }

  private Cell inRange(double number, int digits) {
    return Cell.number(number, Numbers.digitsWithin(number, digits, range.lower(), range.upper()));
  }

  /** A way to an interval. */
  enum Route {
    WALD("Wald"),
    PROFILE("profile"),
    BOOTSTRAP("bootstrap");

    private final String heading;

    Route(String heading) {
      this.heading = heading;
    }

    String heading() {
      return heading;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
