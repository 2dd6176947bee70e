package org.gfamily.series;

import java.util.List;
import org.gfamily.property.PropertyValue;

/**
 * A moment by the series of the papers: Σ c_k times that moment of the Exp-G distribution G^k.
 *
 * @param convergence the verdict on the expansion in whole powers
 * @param exact whether the model is a finite mixture, perhaps in real powers, which was used
 * @param value the sum with an estimate of its error: undefined if the series diverges or does not
 *     exist, and doubtful if it has not yet settled
 * @param partialSums the sums as the terms grow, even if they diverge; they end where they overflow
 */
public record ClassicalSum(
    Convergence convergence, boolean exact, PropertyValue value, List<PartialSum> partialSums) {
  /**
   * The sum of the first terms, which need not be near the moment.
   *
   * @param terms the last index k; for an exact mixture, the number of its terms so far
   * @param sum the sum up to there
   */
  public record PartialSum(int terms, double sum) {}

  /** Copies the partial sums. */
  public ClassicalSum {
    partialSums = List.copyOf(partialSums);
  }
}
