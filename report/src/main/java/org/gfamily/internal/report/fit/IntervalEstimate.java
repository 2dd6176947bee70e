package org.gfamily.internal.report.fit;

import java.util.Locale;
import java.util.Map;
import org.gfamily.inference.ConfidenceInterval;

/**
 * A parameter, survival probability or quantile of one fit, with every interval that it has.
 *
 * @param name the parameter's name, {@code survival} or {@code quantile}
 * @param at the time of a survival probability or the probability of a quantile; otherwise NaN
 */
record IntervalEstimate(
    String name, double at, double value, Map<Route, ConfidenceInterval> intervals) {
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
