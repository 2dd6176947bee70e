package org.gfamily.internal.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.series.ClassicalSum;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.series.SeriesMoment;

/** The figure of a moment's series. */
public final class SeriesFigures {
  /** An error of 0 is drawn at the rounding of a double, and a huge one leaves the figure. */
  private static final double LEAST_ERROR = 1e-16;

  private static final double GREATEST_ERROR = 1e8;

  private SeriesFigures() {}

  /**
   * Returns the relative error of both series against the number of terms.
   *
   * @param name what the moment is called in the title, such as "order 1"
   */
  public static Plot error(String name, SeriesMoment moment, ClassicalSum classical) {
    double truth =
        moment.quadrature().isFinite()
            ? moment.quadrature().value()
            : moment.series().orElseThrow();
    double[] piecewise = moment.partialSums();
    double[] counts = IntStream.rangeClosed(1, piecewise.length).asDoubleStream().toArray();
    Plot.Builder plot =
        Plot.builder(
                "Series error, " + name,
                PlotAxis.log("Number of terms"),
                PlotAxis.log("Relative error"))
            .caption(
                "The error of the partial sums, against "
                    + (moment.quadrature().isFinite() ? "quadrature" : "the full piecewise series")
                    + ". The piecewise series has that many terms on each of its "
                    + moment.pieces()
                    + " pieces. The verdict on the classical series is “"
                    + classical.convergence().verdict().name().toLowerCase(Locale.ROOT)
                    + "”: "
                    + classical.convergence().reason()
                    + ".")
            .markedLine(
                "Piecewise series", counts, errors(Arrays.stream(piecewise), truth, moment));
    List<PartialSum> sums = classical.partialSums();
    if (!sums.isEmpty()) {
      double[] terms = sums.stream().mapToDouble(PartialSum::terms).toArray();
      double[] errors = errors(sums.stream().mapToDouble(PartialSum::sum), truth, moment);
      if (classical.exact()) {
        plot.markedLine("Exact mixture", terms, errors);
      } else {
        plot.line("Classical series", terms, errors);
      }
    }
    return plot.build();
  }

  private static double[] errors(DoubleStream sums, double truth, SeriesMoment moment) {
    return sums.map(sum -> Math.abs(sum - truth) / moment.scale())
        .map(error -> error > GREATEST_ERROR ? Double.NaN : Math.max(error, LEAST_ERROR))
        .toArray();
  }
}
