package org.gfamily.internal.quadrature;

import java.util.function.Supplier;

/** A place in the support, which may lie between two doubles or beyond them all. */
public final class SupportPoint {
  private final LogDistance axis;
  private final double t;
  private final Supplier<Double> logWeight;
  private final Supplier<Double> logTail;

  SupportPoint(LogDistance axis, double t, Supplier<Double> logWeight, Supplier<Double> logTail) {
    this.axis = axis;
    this.t = t;
    this.logWeight = logWeight;
    this.logTail = logTail;
  }

  static SupportPoint of(LogDistance axis, double t, double logWeight, double logTail) {
    return new SupportPoint(axis, t, () -> logWeight, () -> logTail);
  }

  /** Returns the nearest double. */
  public double x() {
    return axis.x(t);
  }

  /** Returns x − pivot, to full precision. */
  public ScaledNumber minus(double pivot) {
    return minus(pivot, 0);
  }

  /** Returns x − (pivot + shift), where that sum need not be a double. */
  public ScaledNumber minus(double pivot, double shift) {
    return axis.minus(t, pivot, shift);
  }

  /** Returns log f(x). */
  public double logDensity() {
    return logWeight() - axis.logJacobian(t);
  }

  /** Returns P(X ≤ x). */
  public double cdf() {
    return axis.isUpper() ? -Math.expm1(logTail()) : Math.exp(logTail());
  }

  LogDistance axis() {
    return axis;
  }

  double t() {
    return t;
  }

  /** Returns the logarithm of the density per unit of t. */
  double logWeight() {
    return logWeight.get();
  }

  /** Returns the logarithm of the probability between here and the end of this side. */
  double logTail() {
    return logTail.get();
  }
}
