package org.gfamily.empirical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.error.InvalidInputException;

/**
 * The points of diagnostic plots. Each has one point for a drop of the {@link SurvivalCurve}, and
 * of more than 2,000 an evenly spaced choice that keeps both ends.
 *
 * <p>The plotting position of an exact value is the middle of its drop, (i − ½)/n for complete data
 * without ties; that of an interval is the cdf at its right end. Under truncation the model is
 * conditioned on {@link SurvivalCurve#origin()}, as the curve is.
 */
public final class Diagnostics {
  /** The most points in a plot. */
  private static final int MOST_POINTS = 2000;

  /**
   * A point of a plot.
   *
   * @param x its horizontal place
   * @param y its vertical place
   */
  public record Point(double x, double y) {}

  private Diagnostics() {}

  /** Returns a P-P plot: the plotting position as x, the model's cdf as y. */
  public static List<Point> probabilityPlot(SurvivalCurve curve, Distribution model) {
    double logEntered = logEntered(curve, model);
    return positions(curve).stream()
        .map(at -> new Point(at.y(), -Math.expm1(model.logSurvival(at.x()) - logEntered)))
        .toList();
  }

  /** Returns a Q-Q plot: the model's quantile as x, the observed value as y. */
  public static List<Point> quantilePlot(SurvivalCurve curve, Distribution model) {
    double entered = Math.exp(logEntered(curve, model));
    return positions(curve).stream()
        .filter(at -> at.y() < 1)
        .map(at -> new Point(model.upperQuantile((1 - at.y()) * entered), at.x()))
        .toList();
  }

  /**
   * Returns the scaled total time on test (Aarset, 1987), from (0, 0) to (1, 1): concave for an
   * increasing hazard, convex for a decreasing one. It is the area under the survival curve up to
   * each failure against the cdf there, both as shares of their values at the last failure.
   *
   * @throws InvalidInputException unless the data are lifetimes, at most right-censored, with a
   *     failure after time 0
   */
  public static List<Point> totalTimeOnTest(Sample sample) {
    if (SurvivalCurve.hasIntervals(sample) || sample.isTruncated()) {
      throw new InvalidInputException(
          "the total time on test needs exact or right-censored times, without truncation");
    }
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    double area = 0;
    double time = 0;
    double survival = 1;
    for (Step step : SurvivalCurve.of(sample).steps()) {
      if (step.time() < 0) {
        throw new InvalidInputException("the total time on test needs times that are not negative");
      }
      area += survival * (step.time() - time);
      time = step.time();
      survival = step.survival();
      points.add(new Point(1 - survival, area));
    }
    if (area == 0) {
      throw new InvalidInputException("the total time on test needs a failure after time 0");
    }
    Point last = points.get(points.size() - 1);
    return thinned(points).stream()
        .map(at -> new Point(at.x() / last.x(), at.y() / last.y()))
        .toList();
  }

  private static double logEntered(SurvivalCurve curve, Distribution model) {
    return curve.origin() <= model.lowerBound() ? 0 : model.logSurvival(curve.origin());
  }

  /** Returns each value with its plotting position. */
  private static List<Point> positions(SurvivalCurve curve) {
    List<Point> points = new ArrayList<>();
    double before = 1;
    for (Step step : curve.steps()) {
      double survival =
          step.from() == step.time() ? (before + step.survival()) / 2 : step.survival();
      points.add(new Point(step.time(), 1 - survival));
      before = step.survival();
    }
    return thinned(points);
  }

  private static List<Point> thinned(List<Point> points) {
    return points.size() <= MOST_POINTS
        ? points
        : IntStream.range(0, MOST_POINTS)
            .mapToObj(i -> points.get((int) ((long) i * (points.size() - 1) / (MOST_POINTS - 1))))
            .toList();
  }
}
