package org.gfamily.study;

import org.gfamily.fit.Method;

/**
 * How one method estimates one parameter from samples of one size. The statistics are over the
 * {@linkplain #used fits used}, and so are conditional on success wherever some {@linkplain #failed
 * failed}. Immutable.
 */
public final class Summary {
  private final int size;
  private final Method method;
  private final String parameter;
  private final double truth;
  private final ParameterTotals tally;

  Summary(int size, Method method, String parameter, double truth, ParameterTotals tally) {
    this.size = size;
    this.method = method;
    this.parameter = parameter;
    this.truth = truth;
    this.tally = tally;
  }

  /** Returns the sample size. */
  public int size() {
    return size;
  }

  /** Returns the method of estimation. */
  public Method method() {
    return method;
  }

  /** Returns the name of the parameter. */
  public String parameter() {
    return parameter;
  }

  /** Returns the parameter's true value. */
  public double truth() {
    return truth;
  }

  /** Returns the mean estimate. */
  public Statistic mean() {
    return bias().plus(truth);
  }

  /** Returns the mean of estimate − truth. */
  public Statistic bias() {
    return tally.errors().statistic().times(ParameterTotals.unit(truth));
  }

  /** Returns the mean of (estimate − truth)². */
  public Statistic meanSquaredError() {
    return tally
        .squares()
        .statistic()
        .times(ParameterTotals.unit(truth))
        .times(ParameterTotals.unit(truth));
  }

  /** Returns the root of the mean squared error, with a standard error by the delta method. */
  public Statistic rootMeanSquaredError() {
    Statistic square = tally.squares().statistic();
    double root = Math.sqrt(square.value());
    return new Statistic(root, square.standardError() / (2 * root))
        .times(ParameterTotals.unit(truth));
  }

  /** Returns the mean of estimate / truth, which does not exist if the truth is 0. */
  public Statistic meanRelativeEstimate() {
    return tally.errors().statistic().times(truth == 0 ? Double.NaN : Math.signum(truth)).plus(1);
  }

  /**
   * Returns the share of Wald intervals that hold the truth, among the fits that have standard
   * errors. The intervals respect the parameter's range: for a positive one they are symmetric in
   * its logarithm.
   */
  public Statistic coverage() {
    double share = (double) tally.covered() / tally.intervals();
    return new Statistic(share, Math.sqrt(share * (1 - share) / tally.intervals()));
  }

  /** Returns the number of fits that the statistics rest on. */
  public int used() {
    return tally.errors().count();
  }

  /** Returns the number of fits that reached no regular maximum, for whatever reason. */
  public int failed() {
    return tally.boundary() + tally.broken();
  }

  /**
   * Returns how many of the {@link #failed} fits ran to a boundary or along a ridge; the rest could
   * not be computed.
   */
  public int boundary() {
    return tally.boundary();
  }

  @Override
  public String toString() {
    return "n = %s, %s, %s: bias %s, MSE %s, %s failed"
        .formatted(
            size, method.code(), parameter, bias().value(), meanSquaredError().value(), failed());
  }
}
