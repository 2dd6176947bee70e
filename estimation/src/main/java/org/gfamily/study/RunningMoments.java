package org.gfamily.study;

import java.io.Serializable;

/**
 * The mean of some numbers and the sum of their squared deviations from it, in a form that merges
 * without cancellation (Chan, Golub and LeVeque, 1979).
 */
record RunningMoments(int count, double mean, double deviations) implements Serializable {
  static final RunningMoments EMPTY = new RunningMoments(0, 0, 0);

  static RunningMoments of(double value) {
    return new RunningMoments(1, value, 0);
  }

  RunningMoments plus(RunningMoments that) {
    if (count == 0 || that.count == 0) {
      return count == 0 ? that : this;
    }
    double share = (double) that.count / (count + that.count);
    double gap = that.mean - mean;
    return new RunningMoments(
        count + that.count,
        Double.isFinite(gap) ? mean + gap * share : mean + that.mean,
        deviations + that.deviations + gap * gap * count * share);
  }

  /** Returns the mean with its standard error; NaN where there are too few numbers. */
  Statistic statistic() {
    return new Statistic(
        count == 0 ? Double.NaN : mean,
        count < 2 ? Double.NaN : Math.sqrt(deviations / (count - 1) / count));
  }
}
