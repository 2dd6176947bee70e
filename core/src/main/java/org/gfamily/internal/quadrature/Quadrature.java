package org.gfamily.internal.quadrature;

import java.util.List;
import java.util.stream.Stream;
import org.gfamily.distribution.Distribution;

/**
 * Integrates against one distribution. Thread-safe; what one integral reads, the next reuses. Ask
 * the {@link TailDecay} of both tails first: the value of an integral that diverges means nothing.
 */
public final class Quadrature {
  private static final double EVERYWHERE = Double.POSITIVE_INFINITY;

  /** Past this −log P, rounding swamps the difference between the log density and the log tail. */
  private static final double DEEPEST_GRID = 1e12;

  private final double centre;
  private final Side lower;
  private final Side upper;

  /** Lays out the panels, which takes three quantiles and about 30 values of the tails. */
  public Quadrature(Distribution distribution) {
    SupportCut layout = new SupportCut(distribution);
    centre = layout.centre();
    lower = layout.lowerSide();
    upper = layout.upperSide();
  }

  /** Returns a double in the bulk, usually the median, about which to take moments. */
  public double centre() {
    return centre;
  }

  /** Returns how the lower tail falls. */
  public TailDecay lowerTail() {
    return lower.decay();
  }

  /** Returns how the upper tail falls. */
  public TailDecay upperTail() {
    return upper.decay();
  }

  /** Returns E[g(X)]. */
  public Approximation expectation(Integrand g) {
    return expectation(g, -EVERYWHERE, EVERYWHERE);
  }

  /** Returns E[g(X); from &lt; X ≤ to]. */
  public Approximation expectation(Integrand g, double from, double to) {
    return new Integral(new KronrodRule(g), List.of(lower, upper), from, to).value();
  }

  /** Returns E[cos(frequency · X − lag)]. */
  public Approximation wave(double frequency, double lag) {
    PanelRule rule = new LevinRule(frequency, lag);
    return new Integral(rule, List.of(lower, upper), -EVERYWHERE, EVERYWHERE).value();
  }

  /** Returns ascending points that resolve the density and run as far as the tails can be read. */
  public double[] grid() {
    List<Panel> panels =
        Stream.of(lower, upper)
            .flatMap(side -> side.panels(-EVERYWHERE, EVERYWHERE).stream())
            .toList();
    List<Panel> bulk =
        new PanelSelection(new KronrodRule(point -> ScaledNumber.ONE), panels, 0).from(panels);
    return Stream.concat(
            AdaptiveBisection.resolve(bulk, 0).stream().flatMap(panel -> panel.nodes().stream()),
            panels.stream().map(Panel::outer).filter(edge -> edge.logTail() > -DEEPEST_GRID))
        .mapToDouble(SupportPoint::x)
        .sorted()
        .distinct()
        .toArray();
  }
}
