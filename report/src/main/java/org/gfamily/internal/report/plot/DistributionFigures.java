package org.gfamily.internal.report.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;

/** The density, cdf, survival or hazard of several members of a family. */
public final class DistributionFigures {
  private DistributionFigures() {}

  /** Returns the curves. Where {@code x} has an open end, it follows the distributions. */
  public static Plot curves(
      String title, List<NamedDistribution> members, DistributionFunction function, PlotAxis x) {
    DoubleSummaryStatistics range =
        members.stream()
            .flatMapToDouble(member -> Arrays.stream(bulk(member.distribution(), x.logarithmic())))
            .summaryStatistics();
    PlotAxis across = x.orBetween(range.getMin(), range.getMax());
    return draw(
        Plot.builder(title, across, PlotAxis.linear(label(function))), members, function, 0);
  }

  /** Adds the curves to a plot, whose vertical axis then reaches from 0 to at least a height. */
  static Plot draw(
      Plot.Builder plot,
      List<NamedDistribution> members,
      DistributionFunction function,
      double least) {
    PlotAxis across = plot.build().x();
    double height = least;
    for (NamedDistribution member : members) {
      Distribution distribution = member.distribution();
      double[] x = CurvePoints.along(across, distribution);
      double[] y = CurvePoints.values(x, point -> function.at(distribution, point));
      plot.line(member.name(), x, y);
      height = Math.max(height, CurvePoints.height(distribution, x, y));
    }

    boolean probability =
        function == DistributionFunction.CDF || function == DistributionFunction.SF;
    return plot.build().heights(0, probability ? 1 : height);
  }

  /** Returns the label of the axis that shows a function. */
  static String label(DistributionFunction function) {
    return switch (function) {
      case PDF -> "Density";
      case CDF -> "Distribution function";
      case SF -> "Survival";
      case HAZARD -> "Hazard";
      case CUMHAZARD -> "Cumulative hazard";
      default -> function.toString();
    };
  }

  /** Returns the ends of the part worth showing: short of a heavy tail, but out to a near bound. */
  private static double[] bulk(Distribution distribution, boolean logarithmic) {
    if (logarithmic) {
      double below = distribution.cdf(0);
      return new double[] {
        distribution.quantile(below + 0.002 * (1 - below)),
        distribution.upperQuantile(0.002 * (1 - below))
      };
    }
    double first = distribution.quantile(0.25);
    double third = distribution.quantile(0.75);
    double from = Math.max(distribution.quantile(0.002), first - 5 * (third - first));
    double to = Math.min(distribution.upperQuantile(0.002), third + 5 * (third - first));
    double near = (to - from) / 2;
    return new double[] {
      from - distribution.lowerBound() <= near ? distribution.lowerBound() : from,
      distribution.upperBound() - to <= near ? distribution.upperBound() : to
    };
  }
}
