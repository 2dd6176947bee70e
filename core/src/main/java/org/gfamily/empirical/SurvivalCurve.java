package org.gfamily.empirical;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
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

  /** The last time at which a unit was seen alive, up to which the curve is an estimate. */
  private final double end;

  private SurvivalCurve(List<Step> steps, double origin, double end) {
    this.steps = List.copyOf(steps);
    this.origin = origin;
    this.end = end;
  }

  /**
   * Estimates the curve.
   *
   * @throws InvalidInputException if left- or interval-censored data are also truncated
   */
  public static SurvivalCurve of(Sample sample) {
    List<Observation> rows = sample.observations();
    double origin = rows.stream().mapToDouble(Observation::entry).min().orElseThrow();
    double end = rows.stream().mapToDouble(Observation::left).max().orElseThrow();
    if (!hasIntervals(sample)) {
      return new SurvivalCurve(KaplanMeier.steps(rows), origin, end);
    }
    if (rows.stream().anyMatch(row -> row.entry() != origin)) {
      throw new InvalidInputException(
          "there is no survival curve here for data that are both interval-censored and truncated");
    }
    return new SurvivalCurve(new Turnbull(rows).steps(), origin, end);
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

  /**
   * Returns the greatest gap between this curve and a distribution's survival function, given
   * survival to the {@linkplain #origin origin}, wherever the data determine the curve. For
   * complete data that is the Kolmogorov-Smirnov distance; under censoring, its usual p-value does
   * not apply.
   */
  public double distanceTo(Distribution distribution) {
    double atOrigin = distribution.logSurvival(origin);
    DoubleUnaryOperator model = x -> Math.exp(distribution.logSurvival(x) - atOrigin);
    double atEnd = Math.abs(survival(end) - model.applyAsDouble(end));
    return steps.isEmpty() ? atEnd : widestGap(model, 0, steps.size() - 1, atEnd);
  }

  /** Both curves fall, so the ends of a run of steps bound its gaps, and most runs are skipped. */
  private double widestGap(DoubleUnaryOperator model, int first, int last, double known) {
    double curveBefore = first == 0 ? 1 : steps.get(first - 1).survival();
    double curveAfter = steps.get(last).survival();
    double modelBefore = model.applyAsDouble(steps.get(first).from());
    double modelAfter = model.applyAsDouble(steps.get(last).time());
    double widest =
        Math.max(
            known,
            Math.max(Math.abs(curveBefore - modelBefore), Math.abs(curveAfter - modelAfter)));
    if (first == last || !(Math.max(curveBefore - modelAfter, modelBefore - curveAfter) > widest)) {
      return widest;
    }
    int middle = (first + last) >>> 1;
    return widestGap(model, middle + 1, last, widestGap(model, first, middle, widest));
  }
}
