package org.gfamily.internal.numeric.evaluate;

/** How far a computed value may be from the true one. */
@FunctionalInterface
public interface Tolerance {
  /** Returns the largest absolute error allowed in a result of this size. */
  double at(double value);

  /** Allows an error of {@code absolute + relative * |value|}. */
  static Tolerance of(double absolute, double relative) {
    return value -> absolute + relative * Math.abs(value);
  }

  /** Returns whether a finite value with this error will do; never if either is NaN. */
  default boolean accepts(double value, double error) {
    return Double.isFinite(value) && error <= at(value);
  }
}
