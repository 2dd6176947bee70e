package org.gfamily.internal.objective;

import java.util.Arrays;
import org.gfamily.internal.numeric.evaluate.Tolerance;
import org.gfamily.internal.optimize.Objective;

/**
 * A sum over a sample, with every doubtful term recomputed in higher precision. That can be
 * thousands of times slower than {@link SumObjective}, so it serves to confirm and not to search.
 */
public final class CheckedSum implements Objective {
  private static final Tolerance VALUE = Tolerance.of(1e-11, 1e-11);
  private static final Tolerance DERIVATIVES = Tolerance.of(0, 1e-10);

  private final Summands summands;

  public CheckedSum(Summands summands) {
    this.summands = summands;
  }

  @Override
  public double size() {
    return summands.size();
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    double[] arguments = TermPrograms.arguments(values, units, new double[2 * values.length]);
    Arrays.fill(jet, 0);
    jet[0] = trustedValue(values);
    if (!Double.isFinite(jet[0])) {
      return;
    }
    for (TermRows block : summands.blocks()) {
      double[] totals =
          programs(block)
              .checkedDerivatives()
              .sum(arguments, DERIVATIVES, block.weights(), block.columns());
      for (int i = 0; i < totals.length; i++) {
        jet[1 + i] += totals[i];
      }
    }
  }

  /** Returns the value; negative infinity if the support leaves out a unit, NaN if unsettled. */
  @Override
  public double trustedValue(double[] values) {
    if (!summands.isCoveredAt(values)) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = summands.constant();
    for (TermRows block : summands.blocks()) {
      value += programs(block).checked().sum(values, VALUE, block.weights(), block.columns())[0];
    }
    return value;
  }

  private TermPrograms programs(TermRows block) {
    return TermPrograms.of(summands.problem().model(), block.term());
  }
}
