package org.gfamily.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One integral over a range of x: skips the panels that cannot matter, and adds up the rest. */
final class Integral {
  /** A panel is skipped if its edges lie this far, in logarithms, below the highest. */
  private static final double NEGLIGIBLE_HEIGHT = 50;

  /** And if its probability lies this far below the largest. */
  private static final double NEGLIGIBLE_MASS = 40;

  private final Rule rule;
  private final double from;
  private final double to;
  private final List<Side> sides;
  private final List<List<Panel>> readable;
  private final double logMass;
  private final double logPeak;

  Integral(Rule rule, List<Side> sides, double from, double to) {
    this.rule = rule;
    this.from = from;
    this.to = to;
    this.sides = sides;
    readable = sides.stream().map(side -> side.panels(from, to)).toList();
    List<Panel> all =
        Stream.concat(readable.stream(), sides.stream().map(side -> side.beyond(from, to)))
            .flatMap(List::stream)
            .toList();
    logMass = largest(all.stream().map(Integral::logMass));
    logPeak = largest(all.stream().map(this::logArea));
  }

  Approximation value() {
    Approximation sum = refine(readable.stream().flatMap(p -> significant(p).stream()).toList());
    for (Side side : sides) {
      Approximation beyond = extrapolate(side.beyond(from, to), side);
      Approximation gap = beyond.minus(extrapolate(side.rivalBeyond(from, to), side));
      sum = sum.plus(beyond).widenedBy(gap.times(Asymptote.SAFETY));
    }
    return sum;
  }

  private Approximation refine(List<Panel> panels) {
    return new Refinement(rule, logMass).integrate(panels);
  }

  private Approximation extrapolate(List<Panel> panels, Side side) {
    List<Panel> significant = significant(panels);
    Approximation sum = refine(significant);
    int count = panels.size();
    if (count >= 3 && side.isOpen(from, to) && significant.contains(panels.get(count - 1))) {
      return sum.plus(remainder(panels.subList(count - 3, count)));
    }
    return sum;
  }

  /** What still counts this far out falls as a power of t, so geometrically over the panels. */
  private Approximation remainder(List<Panel> lastThree) {
    List<Approximation> areas = lastThree.stream().map(panel -> refine(List.of(panel))).toList();
    Approximation last = areas.get(2);
    if (last.logMagnitude() < logPeak - NEGLIGIBLE_HEIGHT) {
      return Approximation.ZERO;
    }
    double sum = geometricSum(last.dividedBy(areas.get(1)).value());
    double earlier = geometricSum(areas.get(1).dividedBy(areas.get(0)).value());
    return last.times(sum).widenedBy(last.times(Asymptote.SAFETY * (sum - earlier)));
  }

  private static double geometricSum(double ratio) {
    return ratio < 1 ? ratio / (1 - ratio) : Double.NaN;
  }

  /** Also keeps the panel after one over which the integrand rose, as it may peak inside. */
  private List<Panel> significant(List<Panel> panels) {
    List<Panel> kept = new ArrayList<>();
    boolean rising = false;
    for (Panel panel : panels) {
      if (rising
          || logMass(panel) > logMass - NEGLIGIBLE_MASS
          || logArea(panel) > logPeak - NEGLIGIBLE_HEIGHT) {
        kept.add(panel);
      }
      rising = rule.logHeight(panel.outer()) > rule.logHeight(panel.inner());
    }
    return kept;
  }

  private static double logMass(Panel panel) {
    return panel.inner().logTail() + Math.log(panel.share());
  }

  private double logArea(Panel panel) {
    double height = largest(Stream.of(panel.inner(), panel.outer()).map(rule::logHeight));
    return height + Math.log(panel.width());
  }

  /** Passes over the infinity at a pole of the density, and the NaN of 0 · ∞. */
  private static double largest(Stream<Double> logs) {
    return logs.filter(Double::isFinite).reduce(Double.NEGATIVE_INFINITY, Math::max);
  }
}
