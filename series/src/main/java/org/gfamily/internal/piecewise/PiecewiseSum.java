package org.gfamily.internal.piecewise;

import java.util.Arrays;
import java.util.List;
import org.gfamily.error.ComputationException;

/** The piecewise series of one functional. */
public final class PiecewiseSum {
  private final List<PieceIntegral> integrals;
  private final double beyond;
  private final double[] partialSums = new double[Chebyshev.FULL.size()];
  private final double error;

  /** Adds up the integrals and what lies beyond them, which has an error of its own. */
  PiecewiseSum(List<PieceIntegral> integrals, double beyond, double errorBeyond) {
    this.integrals = integrals;
    this.beyond = beyond;
    integrals.forEach(integral -> integral.addTermsTo(partialSums));
    if (!Arrays.stream(partialSums).allMatch(Double::isFinite)) {
      throw new ComputationException("the moment is beyond the range of a double");
    }
    partialSums[0] += beyond;
    Arrays.parallelPrefix(partialSums, Double::sum);
    error =
        errorBeyond
            + integrals.stream()
                .mapToDouble(integral -> integral.truncationError() + integral.roundingError())
                .sum();
  }

  /** Returns the value: infinite if the integral diverges, and NaN if it is undefined. */
  public double value() {
    return partialSums[partialSums.length - 1];
  }

  /** Returns an estimate of the absolute error. */
  public double error() {
    return error;
  }

  /** Returns, at index k, the sum with the terms up to degree k on every piece. */
  public double[] partialSums() {
    return partialSums.clone();
  }

  /** Returns the number of pieces on which the generator was expanded. */
  public int pieces() {
    return (int) integrals.stream().filter(PieceIntegral::isExpanded).count();
  }

  /** Returns the size of the value, or of its parts where they cancel. */
  public double magnitude() {
    return Math.max(Math.abs(value()), integrals.stream().mapToDouble(PieceIntegral::spread).sum());
  }

  /** Returns the integrals that show in the value. */
  List<PieceIntegral> integralsThatMatter() {
    double least = 1e-14 * magnitude();
    return integrals.stream().filter(integral -> Math.abs(integral.factor()) > least).toList();
  }

  /** Returns the part of the value that was extrapolated past the last piece. */
  double beyond() {
    return beyond;
  }
}
