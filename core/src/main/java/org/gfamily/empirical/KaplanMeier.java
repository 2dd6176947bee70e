package org.gfamily.empirical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.internal.order.RowOrder;

/**
 * The product-limit estimate; a unit is at risk in (entry, time].
 *
 * <p>S(t) = Π (1 − d_i/n_i) over the times up to t, with d_i failures among n_i at risk (Kaplan and
 * Meier, 1958). Both are sums of weights.
 */
final class KaplanMeier {
  private static final double NORMAL_QUANTILE_975 = 1.959963984540054;

  private KaplanMeier() {}

  static List<Step> steps(List<Observation> rows) {
    List<Observation> byTime =
        Arrays.asList(
            RowOrder.sorted(
                rows, Observation::left, Comparator.comparingDouble(Observation::left)));
    List<Observation> byEntry = new ArrayList<>(byTime);
    byEntry.sort(Comparator.comparingDouble(Observation::entry));
    List<Step> steps = new ArrayList<>();
    double survival = 1;
    double greenwood = 0;
    double atRisk = 0;
    int entered = 0;
    int next = 0;
    while (next < byTime.size() && survival > 0) {
      double time = byTime.get(next).left();
      while (entered < byEntry.size() && byEntry.get(entered).entry() < time) {
        atRisk += byEntry.get(entered++).totalWeight();
      }
      double failed = 0;
      double censored = 0;
      for (; next < byTime.size() && byTime.get(next).left() == time; next++) {
        Observation row = byTime.get(next);
        failed += row.kind() == Observation.Kind.EXACT ? row.totalWeight() : 0;
        censored += row.kind() == Observation.Kind.EXACT ? 0 : row.totalWeight();
      }
      // Rounding must leave no weight at risk where no row is.
      atRisk = next == entered ? 0 : Math.max(0, atRisk - failed - censored);
      if (failed > 0) {
        double survivors = atRisk + censored;
        survival *= survivors / (survivors + failed);
        greenwood += failed / (survivors + failed) / survivors;
        double power = Math.exp(-NORMAL_QUANTILE_975 * Math.sqrt(greenwood) / Math.log(survival));
        steps.add(
            new Step(
                time, time, survival, Math.pow(survival, power), Math.pow(survival, 1 / power)));
      }
    }
    return steps;
  }
}
