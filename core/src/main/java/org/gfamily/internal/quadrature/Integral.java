package org.gfamily.internal.quadrature;

import java.util.List;

/** One integral over a range of x: what can be read on both sides, and what lies beyond. */
final class Integral {
  private final PanelRule rule;
  private final List<Side> sides;
  private final double from;
  private final double to;
  private final List<List<Panel>> readable;
  private final double logMass;
  private final PanelSelection selection;

  Integral(PanelRule rule, List<Side> sides, double from, double to) {
    this.rule = rule;
    this.sides = sides;
    this.from = from;
    this.to = to;
    readable = sides.stream().map(side -> side.panels(from, to)).toList();
    List<Panel> all = readable.stream().flatMap(List::stream).toList();
    logMass = Panel.largestLogMass(all);
    selection = new PanelSelection(rule, all, logMass);
  }

  Approximation value() {
    Approximation sum =
        refine(readable.stream().flatMap(panels -> selection.from(panels).stream()).toList());
    for (int i = 0; i < sides.size(); i++) {
      Side side = sides.get(i);
      List<Panel> panels = readable.get(i);
      if (side.isExceeded(from, to) && (panels.isEmpty() || continuesPast(panels))) {
        Approximation beyond = extrapolate(side.beyond(from, to), side);
        Approximation gap = beyond.minus(extrapolate(side.rivalBeyond(from, to), side));
        sum = sum.plus(beyond).widenedBy(gap.times(Asymptote.SAFETY));
      }
    }
    return sum;
  }

  private boolean continuesPast(List<Panel> panels) {
    return selection.continuesPast(panels.get(panels.size() - 1));
  }

  private Approximation refine(List<Panel> panels) {
    return new AdaptiveBisection(rule, Math.max(logMass, Panel.largestLogMass(panels)))
        .integrate(panels);
  }

  private Approximation extrapolate(List<Panel> panels, Side side) {
    Approximation sum = refine(selection.from(panels));
    int count = panels.size();
    return count >= 3 && side.isOpen(from, to) && continuesPast(panels)
        ? sum.plus(remainder(panels.subList(count - 3, count)))
        : sum;
  }

  /** What still counts this far out falls as a power of t, so geometrically over the panels. */
  private Approximation remainder(List<Panel> lastThree) {
    List<Approximation> areas = lastThree.stream().map(panel -> refine(List.of(panel))).toList();
    Approximation last = areas.get(2);
    if (last.logMagnitude() == Double.NEGATIVE_INFINITY) {
      return last;
    }
    double sum = geometricSum(last.dividedBy(areas.get(1)).value());
    double earlier = geometricSum(areas.get(1).dividedBy(areas.get(0)).value());
    return last.times(sum).widenedBy(last.times(Asymptote.SAFETY * (sum - earlier)));
  }

  private static double geometricSum(double ratio) {
    return ratio < 1 ? ratio / (1 - ratio) : Double.NaN;
  }
}
