package org.gfamily.study;

/**
 * A figure estimated by simulation. NaN stands for one that does not exist.
 *
 * @param value the estimate
 * @param standardError its Monte Carlo standard error
 */
public record Statistic(double value, double standardError) {
  Statistic times(double factor) {
    return new Statistic(value * factor, standardError * Math.abs(factor));
  }

  Statistic plus(double shift) {
    return new Statistic(value + shift, standardError);
  }
}
