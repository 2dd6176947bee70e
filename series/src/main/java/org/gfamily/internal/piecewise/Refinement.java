package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;

/** Expands and divides pieces until none has an error that matters and can be lessened. */
final class Refinement {
  private static final int MOST_PIECES = 5000;

  /** A series this close to its function shows nothing but rounding. */
  private static final double SMOOTH = 1e-15;

  /** A series this close shows the noise of its function, if a part of it is no closer. */
  private static final double NOISY = 1e-8;

  private Refinement() {}

  private record Entry(Share share, double roughnessBefore, boolean settled) {
    boolean showsOnlyNoise() {
      double roughness = share.roughness();
      return share.isExpanded()
          && (roughness < SMOOTH || (roughness < NOISY && roughness > roughnessBefore / 3));
    }
  }

  /** Returns shares of which each errs by less than this fraction of the whole, if it can. */
  static List<Share> of(List<Share> start, double tolerance) {
    List<Entry> entries = start.stream().map(share -> new Entry(share, 1, false)).toList();
    for (boolean changed = true; changed && entries.size() < MOST_PIECES; ) {
      double allowed = tolerance * spread(entries);
      List<Entry> next = new ArrayList<>();
      changed = false;
      for (Entry entry : entries) {
        if (entry.settled || entry.share.truncationError() <= allowed || entry.showsOnlyNoise()) {
          next.add(entry);
        } else {
          next.addAll(refined(entry));
          changed = true;
        }
      }
      entries = next;
    }
    return entries.stream().map(Entry::share).toList();
  }

  private static double spread(List<Entry> entries) {
    double sum = 0;
    for (Entry entry : entries) {
      sum += Double.isFinite(entry.share.spread()) ? entry.share.spread() : 0;
    }
    return Math.min(sum, Double.MAX_VALUE);
  }

  private static List<Entry> refined(Entry entry) {
    List<Share> better;
    try {
      better = entry.share.refined();
    } catch (ComputationException e) {
      // The share keeps its error bound, which then shows in the result.
      better = List.of();
    }
    double roughness = entry.share.isExpanded() ? entry.share.roughness() : entry.roughnessBefore;
    return better.isEmpty()
        ? List.of(new Entry(entry.share, roughness, true))
        : better.stream().map(share -> new Entry(share, roughness, false)).toList();
  }
}
