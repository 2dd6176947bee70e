package org.gfamily.internal.report.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Truncated;
import org.gfamily.empirical.Diagnostics;
import org.gfamily.empirical.Diagnostics.Point;
import org.gfamily.empirical.Histogram;
import org.gfamily.empirical.Histogram.Bin;
import org.gfamily.empirical.SurvivalCurve;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.figure.Trace;
import org.gfamily.internal.text.Numbers;

/**
 * A sample beside any number of distributions. A figure that the data do not allow, such as a
 * histogram of intervals, is refused as invalid input.
 */
public final class SampleFigures {
  private static final int MOST_STEPS = 1000;
  private static final int MOST_MARKERS = 200;
  private static final double[] UNIT = {0, 1};

  private final Sample sample;
  private final SurvivalCurve curve;
  private final List<NamedDistribution> members;
  private final PlotAxis values;

  /** Prepares figures whose values lie along this axis; its open ends follow the data. */
  public SampleFigures(Sample sample, List<NamedDistribution> members, PlotAxis values) {
    this.sample = sample;
    this.curve = SurvivalCurve.of(sample);
    this.members = members.stream().map(this::sinceEntry).toList();
    this.values = values;
  }

  /** Truncated data tell only of the distribution past the earliest entry. */
  private NamedDistribution sinceEntry(NamedDistribution member) {
    return curve.origin() > member.distribution().lowerBound()
        ? new NamedDistribution(
            member.name(),
            Truncated.of(member.distribution(), curve.origin(), Double.POSITIVE_INFINITY))
        : member;
  }

  /** Returns the histogram under the densities. */
  public Plot histogram() {
    List<Bin> bins = Histogram.of(sample).bins();
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(bins.get(0).left()), bins.stream().mapToDouble(Bin::right))
            .toArray();
    double tallest = bins.stream().mapToDouble(Bin::density).max().orElseThrow();
    Plot.Builder plot =
        Plot.builder("Histogram" + with("densities"), range(edges), PlotAxis.linear("Density"))
            .caption(
                (sample.isComplete() ? "" : "The bars are the drops of the Kaplan-Meier curve. ")
                    + conditioning())
            .bars("data", edges, column(bins, Bin::density));
    Plot drawn = DistributionFigures.draw(plot, members, DistributionFunction.PDF, tallest);
    // A fit that runs to a spike would flatten all else.
    return drawn.heights(0, Math.min(drawn.y().to(), 3 * tallest));
  }

  /** Returns the empirical cdf and those of the distributions. */
  public Plot cdf() {
    PlotAxis x = range();
    Plot.Builder plot =
        Plot.builder("Empirical cdf" + with("cdfs"), x, PlotAxis.linear("Distribution function"))
            .caption(conditioning())
            .steps(estimator("empirical"), times(x), heights(step -> 1 - step.survival(), 0));
    Plot drawn = DistributionFigures.draw(plot, members, DistributionFunction.CDF, 1);
    return isMostlyCensored() ? drawn.heights(0, Double.NaN) : drawn;
  }

  /** Returns the Kaplan-Meier (or Turnbull) curve and the survival functions. */
  public Plot survival() {
    PlotAxis x = range();
    String name = estimator("Kaplan-Meier");
    Plot.Builder plot =
        Plot.builder(name + " curve" + with("survival"), x, PlotAxis.linear("Survival"))
            .caption(conditioning())
            .steps(name, times(x), heights(Step::survival, 1));
    if (!SurvivalCurve.hasIntervals(sample)) {
      plot.stepBand(
          "95% pointwise band",
          times(x), heights(limit(Step::lower), 1), heights(limit(Step::upper), 1));
      double[] censored = censoringTimes();
      plot.add(
          Trace.Kind.DATA_POINTS,
          "censored",
          censored,
          CurvePoints.values(censored, curve::survival));
    }
    Plot drawn = DistributionFigures.draw(plot, members, DistributionFunction.SF, 1);
    return isMostlyCensored() ? drawn.heights(Double.NaN, 1) : drawn;
  }

  /** Returns the hazards of the distributions over the range of the data. */
  public Plot hazard() {
    Plot.Builder plot = Plot.builder("Fitted hazard", range(), PlotAxis.linear("Hazard"));
    return DistributionFigures.draw(plot, members, DistributionFunction.HAZARD, 0);
  }

  /** Returns the P-P plot. */
  public Plot probabilities() {
    Plot.Builder plot =
        Plot.builder(
                "P-P plot",
                PlotAxis.linear("Empirical probability"),
                PlotAxis.linear("Fitted probability"))
            .caption("A good fit keeps to the diagonal.");
    double reach = 0;
    for (NamedDistribution member : members) {
      List<Point> points = Diagnostics.probabilityPlot(curve, member.distribution());
      addPoints(plot, member.name(), points);
      reach = Math.max(reach, points.stream().mapToDouble(Point::x).max().orElse(1));
    }
    double[] diagonal = {0, reach > 0.5 ? 1 : reach};
    return plot.guide("", diagonal, diagonal).build();
  }

  /** Returns the Q-Q plot. */
  public Plot quantiles() {
    Plot.Builder plot =
        Plot.builder(
                "Q-Q plot", PlotAxis.linear("Fitted quantile"), PlotAxis.linear("Observed value"))
            .caption("Points above the diagonal are larger than the model expects.");
    for (NamedDistribution member : members) {
      addPoints(plot, member.name(), Diagnostics.quantilePlot(curve, member.distribution()));
    }
    double[] ends = column(thinned(curve.steps(), 2), Step::time);
    return plot.guide("", ends, ends).build();
  }

  /** Returns the scaled total time on test. */
  public Plot totalTimeOnTest() {
    List<Point> points = Diagnostics.totalTimeOnTest(sample);
    return Plot.builder(
            "Scaled total time on test",
            PlotAxis.linear("Share of failures"),
            PlotAxis.linear("Share of time on test"))
        .caption(
            "Concave suggests an increasing hazard, convex a decreasing one, convex then concave a"
                + " bathtub, and the diagonal a constant one.")
        .guide("constant hazard", UNIT, UNIT)
        .markedLine("data", column(points, Point::x), column(points, Point::y))
        .build();
  }

  private static void addPoints(Plot.Builder plot, String name, List<Point> points) {
    List<Point> shown = thinned(points, MOST_MARKERS);
    plot.points(name, column(shown, Point::x), column(shown, Point::y));
  }

  /** Returns the axis of values, a little wider than the data and these further points. */
  private PlotAxis range(double... more) {
    DoubleSummaryStatistics data =
        DoubleStream.concat(
                DoubleStream.of(more),
                sample.observations().stream()
                    .flatMapToDouble(row -> DoubleStream.of(row.left(), row.right())))
            .filter(x -> Double.isFinite(x) && (x > 0 || !values.logarithmic()))
            .summaryStatistics();
    if (values.logarithmic()) {
      return values.orBetween(data.getMin() / 1.2, data.getMax() * 1.2);
    }
    double span = data.getMax() - data.getMin();
    double margin = span > 0 ? 0.06 * span : Math.max(0.1 * Math.abs(data.getMax()), 1e-300);
    boolean startsNearZero = data.getMin() >= 0 && data.getMin() <= span / 3;
    return values.orBetween(
        Math.max(curve.origin(), startsNearZero ? 0 : data.getMin() - margin),
        data.getMax() + margin);
  }

  /** Returns where the steps begin, from the start of the axis to the last observation. */
  private double[] times(PlotAxis x) {
    double last =
        sample.observations().stream()
            .mapToDouble(row -> Double.isFinite(row.right()) ? row.right() : row.left())
            .max()
            .orElseThrow();
    DoubleStream.Builder times = DoubleStream.builder();
    times.add(steps().stream().mapToDouble(Step::time).reduce(x.from(), Math::min));
    steps().forEach(step -> times.add(step.time()));
    return times.add(curve.survival(last) > 0 ? last : Math.max(last, x.to())).build().toArray();
  }

  /** Returns a height for each of the {@link #times}. */
  private double[] heights(ToDoubleFunction<Step> height, double first) {
    List<Double> heights = new ArrayList<>(List.of(first));
    steps().forEach(step -> heights.add(height.applyAsDouble(step)));
    heights.add(heights.get(heights.size() - 1));
    return column(heights, Double::doubleValue);
  }

  private List<Step> steps() {
    return thinned(curve.steps(), MOST_STEPS);
  }

  /** The band has no limits where the curve is 0; it closes on the curve there. */
  private static ToDoubleFunction<Step> limit(ToDoubleFunction<Step> side) {
    return step ->
        Double.isNaN(side.applyAsDouble(step)) ? step.survival() : side.applyAsDouble(step);
  }

  private double[] censoringTimes() {
    List<Double> times =
        sample.observations().stream()
            .filter(row -> row.right() == Double.POSITIVE_INFINITY)
            .map(Observation::left)
            .distinct()
            .sorted()
            .toList();
    return column(thinned(times, MOST_MARKERS), Double::doubleValue);
  }

  /** Returns whether the curves would fill only a strip of an axis from 0 to 1. */
  private boolean isMostlyCensored() {
    return curve.survival(Double.MAX_VALUE) > 0.5;
  }

  private String estimator(String ofCompleteData) {
    if (SurvivalCurve.hasIntervals(sample)) {
      return "Turnbull";
    }
    return sample.isComplete() ? ofCompleteData : "Kaplan-Meier";
  }

  private String with(String curves) {
    return members.isEmpty() ? "" : " and fitted " + curves;
  }

  private String conditioning() {
    return sample.isTruncated() && Double.isFinite(curve.origin())
        ? "All is conditional on survival past " + Numbers.rounded(curve.origin(), 6) + "."
        : "";
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> field) {
    return rows.stream().mapToDouble(field).toArray();
  }

  /** Returns at most this many items, evenly spaced, with the first and the last. */
  private static <T> List<T> thinned(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
            .toList();
  }
}
