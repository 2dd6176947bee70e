package org.gfamily.internal.numeric.kernel;

/** A program at fixed parameters, evaluated one row at a time. Immutable and thread-safe. */
public final class PointEvaluator {
  private final ScalarCode code;
  private final double[] slots;

  PointEvaluator(ScalarCode code, double[] slots) {
    this.code = code;
    this.slots = slots;
  }

  /** Returns the value of each output at these values of the columns. */
  public double[] evaluate(double... columns) {
    return code.evaluateRow(columns, slots.clone());
  }
}
