package org.gfamily.internal.supremum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.numeric.precise.WideDecimal;
import org.gfamily.internal.objective.PreciseBudget;
import org.gfamily.internal.objective.PreciseSum;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.optimize.ParameterSpace;

/** Decimal values of all parameters, with the log-likelihood that balls give at exactly those. */
public record WitnessPoint(List<WideDecimal> values, double height) {
  /** How many of the shorter ways to write a point are tried in ball arithmetic. */
  private static final int MOST_TRIALS = 3;

  private static final long WORK = 10_000_000;
  private static final int FIRST_DIGITS = 24;

  /** Returns the point with its height, if that is above a bar. */
  public static Optional<WitnessPoint> confirmed(
      Summands summands, List<WideDecimal> values, double bar) {
    double height = new PreciseSum(summands, new PreciseBudget(WORK)).at(values, FIRST_DIGITS);
    return height > bar ? Optional.of(new WitnessPoint(values, height)) : Optional.empty();
  }

  /**
   * Writes the end of a climb in as few digits as keep its height, if that is above a bar.
   *
   * @param inward a point toward which to give way, should a decimal leave out an observation
   */
  public static Optional<WitnessPoint> near(
      Summands summands, ParameterSpace space, Climb end, double[] inward, double bar) {
    SumObjective rough = new SumObjective(summands);
    double least = end.height() - 1e-3 * Math.min(1, end.height() - bar);
    List<double[]> shorter =
        IntStream.of(7, 11, 14)
            .mapToObj(digits -> written(space, end.values(), inward, digits))
            .filter(values -> rough.trustedValue(values) >= least)
            .limit(MOST_TRIALS - 1)
            .toList();
    return Stream.concat(
            shorter.stream(),
            Stream.of(written(space, end.values(), end.values(), WideDecimal.DOUBLE_DIGITS)))
        .map(
            values ->
                confirmed(summands, Arrays.stream(values).mapToObj(WideDecimal::of).toList(), bar))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static double[] written(
      ParameterSpace space, double[] values, double[] inward, int digits) {
    double[] written = values.clone();
    for (int i : space.free()) {
      FreeCoordinate axis = space.axis(i);
      double moved =
          values[i]
              + Math.signum(inward[i] - values[i]) * Math.abs(values[i]) * Math.pow(10, 1 - digits);
      written[i] = axis.inside(WideDecimal.of(moved).rounded(digits).significand().doubleValue());
    }
    return written;
  }
}
