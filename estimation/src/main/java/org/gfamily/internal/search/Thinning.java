package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.internal.order.RowOrder;

/**
 * Small stand-ins for a large sample. They are chosen by rank and not at random, so the objective
 * on them is a quadrature of the full one, and has its maxima in nearly the same places.
 */
final class Thinning {
  private static final Comparator<Observation> BY_PLACE =
      Comparator.comparingDouble(Observation::left)
          .thenComparingDouble(Observation::right)
          .thenComparingDouble(Observation::entry);

  private Thinning() {}

  /** Returns the same sample, sorted by kind and place, with equal rows merged. */
  static Sample merged(Sample sample) {
    Map<Observation.Kind, List<Observation>> byKind = new EnumMap<>(Observation.Kind.class);
    for (Observation row : RowOrder.sorted(sample.observations(), Observation::left, BY_PLACE)) {
      List<Observation> rows = byKind.computeIfAbsent(row.kind(), kind -> new ArrayList<>());
      int last = rows.size() - 1;
      if (last >= 0 && BY_PLACE.compare(rows.get(last), row) == 0) {
        rows.set(last, weighing(row, rows.get(last).totalWeight() + row.totalWeight()));
      } else {
        rows.add(row);
      }
    }
    return Sample.of(byKind.values().stream().flatMap(List::stream).toList());
  }

  /**
   * Replaces runs of a merged sample by their middle rows, with the runs' weights. The runs shorten
   * toward both ends of each kind, down to the extreme rows themselves.
   */
  static Sample grouped(Sample merged, int aboutRows) {
    List<Observation> rows = merged.observations();
    int longest = Math.max(1, rows.size() / aboutRows);
    List<Observation> kept = new ArrayList<>();
    for (int first = 0, end = 0; first < rows.size(); first = end) {
      Observation.Kind kind = rows.get(first).kind();
      while (end < rows.size() && rows.get(end).kind() == kind) {
        end++;
      }
      for (int from = first, length; from < end; from += length) {
        length = Math.max(1, Math.min(longest, Math.min((from - first) / 2, (end - from) / 3)));
        kept.add(middle(rows.subList(from, from + length)));
      }
    }
    return Sample.of(kept);
  }

  private static Observation middle(List<Observation> run) {
    double total = run.stream().mapToDouble(Observation::totalWeight).sum();
    int index = 0;
    for (double passed = run.get(0).totalWeight(); passed < total - passed; ) {
      passed += run.get(++index).totalWeight();
    }
    return weighing(run.get(index), total);
  }

  private static Observation weighing(Observation row, double total) {
    return row.withCount(1).withWeight(total);
  }

  /** Returns evenly spaced order statistics, for the methods that take no counts. */
  static double[] spaced(double[] sorted, int count) {
    double[] kept = new double[count];
    Arrays.setAll(kept, i -> sorted[(int) ((i + 0.5) / count * sorted.length)]);
    return kept;
  }
}
