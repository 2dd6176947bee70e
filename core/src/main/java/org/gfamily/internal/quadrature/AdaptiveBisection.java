package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Adaptive bisection in two passes: until the nodes account for all the probability, and then until
 * the rule's error is negligible. Both have a budget, and what is left shows in the error.
 */
final class AdaptiveBisection {
  private static final double LOG_MISSED_MASS = Math.log(1e-11);
  private static final double LOG_TOLERANCE = Math.log(2e-13);
  private static final int MASS_SPLITS = 250;
  private static final int ERROR_SPLITS = 400;

  /** A relative error below this that bisection does not halve is noise in the readings. */
  private static final double NOISE = 1e-9;

  /** Nodes that miss more than this share of a panel face a singularity, and otherwise noise. */
  private static final double SINGULAR = 1e-6;

  private record Piece(Panel panel, Approximation area) {}

  private final PanelRule rule;
  private final double logMass;
  private final Queue<Piece> open =
      new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.area().logError()));
  private Approximation closed = Approximation.ZERO;

  /** Prepares one integral over a range whose probability is about exp(logMass). */
  AdaptiveBisection(PanelRule rule, double logMass) {
    this.rule = rule;
    this.logMass = logMass;
  }

  /** Returns the panels, split until their nodes resolve the density. */
  static List<Panel> resolve(List<Panel> panels, double logMass) {
    Queue<Panel> worstFirst = new PriorityQueue<>(Comparator.comparingDouble(p -> -logMissed(p)));
    worstFirst.addAll(panels);
    List<Panel> resolved = new ArrayList<>();
    int splits = 0;
    while (!worstFirst.isEmpty()) {
      Panel panel = worstFirst.remove();
      boolean misses = logMissed(panel) > logMass + LOG_MISSED_MASS;
      if (misses && panel.canSplit() && splits++ < MASS_SPLITS) {
        worstFirst.addAll(panel.halves());
      } else {
        resolved.add(panel);
      }
    }
    return resolved;
  }

  Approximation integrate(List<Panel> panels) {
    for (Panel panel : resolve(panels, logMass)) {
      double missed = Math.abs(panel.missedShare()) / panel.share();
      if (logMissed(panel) <= logMass + LOG_MISSED_MASS) {
        open.add(new Piece(panel, rule.over(panel)));
      } else if (missed < SINGULAR) {
        Approximation area = rule.over(panel);
        open.add(new Piece(panel, area));
        closed = closed.widenedBy(area.times(missed));
      } else {
        closed = closed.plus(rule.overSingular(panel));
      }
    }
    for (int splits = 0; splits < ERROR_SPLITS && needsSplit(); splits++) {
      split(open.remove());
    }
    return total();
  }

  private static double logMissed(Panel panel) {
    return Math.log(Math.abs(panel.missedShare())) + panel.inner().logTail();
  }

  private boolean needsSplit() {
    return !open.isEmpty()
        && open.element().area().logError() > total().logMagnitude() + LOG_TOLERANCE;
  }

  private void split(Piece piece) {
    if (!piece.panel().canSplit()) {
      closed = closed.plus(piece.area());
      return;
    }
    List<Piece> halves =
        piece.panel().halves().stream().map(half -> new Piece(half, rule.over(half))).toList();
    Approximation sum = halves.get(0).area().plus(halves.get(1).area());
    if (sum.relativeError() < NOISE && sum.relativeError() > piece.area().relativeError() / 2) {
      closed = closed.plus(sum);
    } else {
      open.addAll(halves);
    }
  }

  private Approximation total() {
    return open.stream().map(Piece::area).reduce(closed, Approximation::plus);
  }
}
