package org.gfamily.empirical;

import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;

/**
 * The nonparametric maximum-likelihood estimate of a survival function: one minus the empirical cdf
 * of complete data, Kaplan and Meier's (1958) estimate under right censoring and left truncation,
 * and Turnbull's (1976) under left or interval censoring.
 */
public final class SurvivalCurve {
  /**
   * A drop of the curve, somewhere in (from, time].
   *
   * @param from equal to {@code time} where the place is known exactly; may be negative infinity
   * @param time where the drop is complete
   * @param survival the estimate from {@code time} on
   * @param lower the lower limit of a pointwise 95% interval, by Greenwood's variance on the scale
   *     of log(−log S); NaN in Turnbull's estimate and where the survival is 0
   * @param upper the upper limit of that interval
   */
  public record Step(double from, double time, double survival, double lower, double upper) {}

  private final List<Step> steps;
  private final double origin;

  private SurvivalCurve(List<Step> steps, double origin) {
    this.steps = List.copyOf(steps);
    this.origin = origin;
  }

  /**
   * Estimates the curve.
   *
   * @throws InvalidInputException if left- or interval-censored data are also truncated
   */
  public static SurvivalCurve of(Sample sample) {
    List<Observation> rows = sample.observations();
    double origin = rows.stream().mapToDouble(Observation::entry).min().orElseThrow();
    if (!hasIntervals(sample)) {
      return new SurvivalCurve(KaplanMeier.steps(rows), origin);
    }
    if (rows.stream().anyMatch(row -> row.entry() != origin)) {
      throw new InvalidInputException(
          "there is no survival curve here for data that are both interval-censored and truncated");
    }
    return new SurvivalCurve(new Turnbull(rows).steps(), origin);
  }

  /** Returns whether any observation is left- or interval-censored. */
  public static boolean hasIntervals(Sample sample) {
    return sample.observations().stream()
        .anyMatch(row -> row.left() < row.right() && Double.isFinite(row.right()));
  }

  /** Returns the drops in order; there are none if every observation is right-censored. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * Returns the earliest entry time, negative infinity without truncation. The curve estimates P(X
   * &gt; x | X &gt; origin).
   */
  public double origin() {
    return origin;
  }

  /** Returns the estimate after all the drops that are complete at x. */
  public double survival(double x) {
    int low = 0;
    int high = steps.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).time() <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? 1 : steps.get(low - 1).survival();
  }

  /** Returns one minus the survival. */
  public double cdf(double x) {
    return 1 - survival(x);
  }
}
