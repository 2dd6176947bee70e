package org.gfamily.empirical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.error.ComputationException;

/**
 * Turnbull's estimate: masses on the innermost intervals, by the EM algorithm. Each observation
 * covers a run of those intervals, so running sums make an iteration linear in the sample.
 *
 * <p>A step takes the mass p_j to the mean over the observations i of a_ij p_j / Σ_k a_ik p_k,
 * where a_ij is 1 if i covers j (Turnbull, 1976).
 */
final class Turnbull {
  /** Bounds on how far the log-likelihood per unit is below its maximum. */
  private static final double CONVERGED = 1e-9;

  private static final double ACCEPTABLE = 1e-3;

  private static final long MOST_ROW_VISITS = 100_000_000;

  /** EM only ever shrinks the masses that belong at zero. */
  private static final double NEGLIGIBLE = 1e-9;

  private final double[] lefts;
  private final double[] rights;
  private final int[] first;
  private final int[] end;
  private final double[] shares;

  Turnbull(List<Observation> rows) {
    double[] opens = rows.stream().mapToDouble(Turnbull::openEnd).sorted().toArray();
    double[] closes = rows.stream().mapToDouble(row -> row.right() + 0.0).sorted().toArray();
    double[] innerLefts = new double[rows.size()];
    double[] innerRights = new double[rows.size()];
    int count = 0;
    int opened = 0;
    for (double close : closes) {
      int before = opened;
      while (opened < opens.length && opens[opened] < close) {
        opened++;
      }
      if (opened > before) {
        innerLefts[count] = opens[opened - 1];
        innerRights[count++] = close;
      }
    }
    lefts = Arrays.copyOf(innerLefts, count);
    rights = Arrays.copyOf(innerRights, count);
    first = rows.stream().mapToInt(row -> endingBy(openEnd(row))).toArray();
    end = rows.stream().mapToInt(row -> endingBy(row.right() + 0.0)).toArray();
    double units = rows.stream().mapToDouble(Observation::totalWeight).sum();
    shares = rows.stream().mapToDouble(row -> row.totalWeight() / units).toArray();
  }

  /** An exact x is the interval from the double before it; adding 0 turns −0 into 0. */
  private static double openEnd(Observation row) {
    return (row.left() == row.right() ? Math.nextDown(row.left()) : row.left()) + 0.0;
  }

  private int endingBy(double x) {
    int found = Arrays.binarySearch(rights, x);
    return found >= 0 ? found + 1 : -found - 1;
  }

  List<Step> steps() {
    double[] masses = masses();
    double[] beyond = new double[masses.length + 1];
    for (int j = masses.length - 1; j >= 0; j--) {
      beyond[j] = beyond[j + 1] + masses[j];
    }
    List<Step> steps = new ArrayList<>();
    for (int j = 0; j < masses.length; j++) {
      if (Double.isFinite(rights[j]) && masses[j] > NEGLIGIBLE) {
        double from = Math.nextUp(lefts[j]) == rights[j] ? rights[j] : lefts[j];
        steps.add(new Step(from, rights[j], beyond[j + 1] / beyond[0], Double.NaN, Double.NaN));
      }
    }
    return steps;
  }

  private double[] masses() {
    double[] masses = new double[rights.length];
    Arrays.fill(masses, 1.0 / masses.length);
    double gap = Double.POSITIVE_INFINITY;
    long iterations = Math.max(200, Math.min(100_000, MOST_ROW_VISITS / shares.length));
    for (long i = 0; i < iterations && gap > CONVERGED; i++) {
      gap = improve(masses);
    }
    if (!(gap <= ACCEPTABLE)) {
      throw new ComputationException("Turnbull's estimate of the survival curve did not converge");
    }
    return masses;
  }

  /** Takes one EM step; the largest factor, less 1, bounds the distance from the maximum. */
  private double improve(double[] masses) {
    double[] below = new double[masses.length + 1];
    for (int j = 0; j < masses.length; j++) {
      below[j + 1] = below[j] + masses[j];
    }
    double[] changes = new double[masses.length + 1];
    for (int i = 0; i < shares.length; i++) {
      double pull = shares[i] / (below[end[i]] - below[first[i]]);
      changes[first[i]] += pull;
      changes[end[i]] -= pull;
    }
    double factor = 0;
    double largest = 0;
    for (int j = 0; j < masses.length; j++) {
      factor += changes[j];
      largest = Math.max(largest, factor);
      // The floor keeps vanishing masses out of the slow, subnormal range.
      masses[j] = Math.max(masses[j] * factor, 1e-100);
    }
    return largest - 1;
  }
}
