package org.gfamily.internal.objective;

import java.util.Arrays;
import org.gfamily.internal.optimize.Objective;

/** A sum over a sample and its derivatives. */
public final class CheckedSum {
  private CheckedSum() {}

  /** Returns the value and the derivatives up to an order, as {@link Objective} lays them out. */
  public static double[] upTo(int order, Summands summands, double[] values) {
    double[] units = new double[values.length];
    Arrays.fill(units, 1);
    double[] jet = new double[Objective.jetLength(values.length)];
    new SumObjective(summands).evaluate(values, units, jet);
    return jet;
  }
}
