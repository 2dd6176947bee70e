package org.gfamily.study;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;

/**
 * What some fits by one method, on samples of one size, say about one parameter. The components'
 * names are keys of the saved format.
 *
 * @param regular how many fits reached a regular maximum
 * @param boundary how many ran to a boundary or along a ridge
 * @param broken how many could not be computed
 * @param errors the estimates minus the truth, in units of the truth unless that is 0
 * @param squares the squares of those errors
 * @param intervals how many fits gave an interval
 * @param covered how many of those hold the truth
 */
record ParameterTotals(
    int regular,
    int boundary,
    int broken,
    RunningMoments errors,
    RunningMoments squares,
    int intervals,
    int covered)
    implements Serializable {
  static final ParameterTotals EMPTY =
      new ParameterTotals(0, 0, 0, RunningMoments.EMPTY, RunningMoments.EMPTY, 0, 0);
  static final ParameterTotals BOUNDARY =
      new ParameterTotals(0, 1, 0, RunningMoments.EMPTY, RunningMoments.EMPTY, 0, 0);
  static final ParameterTotals BROKEN =
      new ParameterTotals(0, 0, 1, RunningMoments.EMPTY, RunningMoments.EMPTY, 0, 0);

  ParameterTotals {
    requireNonNull(errors);
    requireNonNull(squares);
  }

  /** Returns the unit of the errors, which keeps their fourth powers in range at any scale. */
  static double unit(double truth) {
    return truth == 0 ? 1 : Math.abs(truth);
  }

  int fits() {
    return regular + boundary + broken;
  }

  ParameterTotals plus(ParameterTotals that) {
    return new ParameterTotals(
        regular + that.regular,
        boundary + that.boundary,
        broken + that.broken,
        errors.plus(that.errors),
        squares.plus(that.squares),
        intervals + that.intervals,
        covered + that.covered);
  }
}
