package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;

/** Expands and divides pieces until none has an error that matters and can be lessened. */
final class PieceRefinement {
  private static final int MOST_PIECES = 5000;

  /** A series this close to its function shows nothing but rounding. */
  private static final double SMOOTH = 1e-15;

  /** A series this close shows the noise of its function, if a part of it is no closer. */
  private static final double NOISY = 1e-8;

  private PieceRefinement() {}

  private record Entry(PieceIntegral integral, double roughnessBefore, boolean settled) {
    boolean showsOnlyNoise() {
      double roughness = integral.roughness();
      return integral.isExpanded()
          && (roughness < SMOOTH || (roughness < NOISY && roughness > roughnessBefore / 3));
    }
  }

  /** Returns integrals of which each errs by less than this fraction of the whole, if it can. */
  static List<PieceIntegral> of(List<PieceIntegral> start, double tolerance) {
    List<Entry> entries = start.stream().map(integral -> new Entry(integral, 1, false)).toList();
    for (boolean changed = true; changed && entries.size() < MOST_PIECES; ) {
      double allowed = tolerance * spread(entries);
      List<Entry> next = new ArrayList<>();
      changed = false;
      for (Entry entry : entries) {
        if (entry.settled
            || entry.integral.truncationError() <= allowed
            || entry.showsOnlyNoise()) {
          next.add(entry);
        } else {
          next.addAll(refined(entry));
          changed = true;
        }
      }
      entries = next;
    }
    return entries.stream().map(Entry::integral).toList();
  }

  private static double spread(List<Entry> entries) {
    double sum = 0;
    for (Entry entry : entries) {
      sum += Double.isFinite(entry.integral.spread()) ? entry.integral.spread() : 0;
    }
    return Math.min(sum, Double.MAX_VALUE);
  }

  private static List<Entry> refined(Entry entry) {
    List<PieceIntegral> better;
    try {
      better = entry.integral.refined();
    } catch (ComputationException e) {
      // The integral keeps its error bound, which then shows in the result.
      better = List.of();
    }
    double roughness =
        entry.integral.isExpanded() ? entry.integral.roughness() : entry.roughnessBefore;
    return better.isEmpty()
        ? List.of(new Entry(entry.integral, roughness, true))
        : better.stream().map(integral -> new Entry(integral, roughness, false)).toList();
  }
}
