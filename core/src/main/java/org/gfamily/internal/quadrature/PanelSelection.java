package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picks the panels that matter to one integral, judging by the tail at their edges alone, so that
 * the density is not read where it cannot count.
 */
final class PanelSelection {
  /** A panel is skipped if its area lies this far, in logarithms, below the largest. */
  private static final double NEGLIGIBLE_AREA = 48;

  /** And if its probability lies this far below that of the range. */
  private static final double NEGLIGIBLE_MASS = 36;

  /** A panel whose outer edge is this many times as far below is cut back. */
  private static final double OVERSHOOT = 2;

  private final PanelRule rule;
  private final double logMass;
  private final double logPeak;

  /** Takes its standards from the panels that can be read, and the range's probability. */
  PanelSelection(PanelRule rule, List<Panel> panels, double logMass) {
    this.rule = rule;
    this.logMass = logMass;
    logPeak =
        panels.stream()
            .flatMap(
                panel -> Stream.of(logArea(panel, panel.inner()), logArea(panel, panel.outer())))
            .filter(Double::isFinite)
            .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Returns those of a side's panels, from the centre outward, that matter. */
  List<Panel> from(List<Panel> panels) {
    List<Panel> kept = new ArrayList<>();
    pick(panels, false, kept);
    return kept;
  }

  /** Returns whether anything beyond a panel can matter. */
  boolean continuesPast(Panel panel) {
    return matters(panel, panel.outer(), 1) || rise(panel) > 0;
  }

  /** After a panel over which the integrand rose, it may peak inside the next. */
  private void pick(List<Panel> panels, boolean roseBefore, List<Panel> kept) {
    boolean rose = roseBefore;
    for (Panel panel : panels) {
      if (rose || matters(panel, panel.inner(), 1) || matters(panel, panel.outer(), 1)) {
        boolean overshoots =
            !matters(panel, panel.outer(), OVERSHOOT) && rise(panel) < -NEGLIGIBLE_MASS;
        if (overshoots && panel.canSplit()) {
          pick(panel.halves(), rose, kept);
        } else {
          kept.add(panel);
        }
      }
      rose = rise(panel) > 0;
    }
  }

  private double rise(Panel panel) {
    return logArea(panel, panel.outer()) - logArea(panel, panel.inner());
  }

  private boolean matters(Panel panel, SupportPoint edge, double margin) {
    return edge.logTail() > logMass - margin * NEGLIGIBLE_MASS
        || logArea(panel, edge) > logPeak - margin * NEGLIGIBLE_AREA;
  }

  /** Guesses the panel's integral from one edge, as if the tail fell evenly. */
  private double logArea(Panel panel, SupportPoint edge) {
    double logWidth = Math.log(panel.width());
    double logWeight = edge.logTail() + Math.log(panel.share()) - logWidth;
    return rule.logHeight(SupportPoint.of(edge.axis(), edge.t(), logWeight, edge.logTail()))
        + logWidth;
  }
}
