package org.gfamily.internal.papers;

import java.util.List;
import org.gfamily.internal.papers.FigureParameters.Range;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.series.AbdollahiSeries;
import org.gfamily.series.Extent;

/** The exponentiated Shanker distribution, with the parameters (α, θ). */
final class Abdollahi extends Paper {
  Abdollahi() {
    super(
        "abdollahi",
        "Abdollahi Nanvapisheh et al. (2019)",
        "A new two-parameter distribution: properties and applications",
        "exp(shanker)");
  }

  /** (7): its terms are in closed form, and add up to the mean. */
  @Override
  MeanSeries series(double[] values) {
    AbdollahiSeries series = AbdollahiSeries.of(values[0], values[1]);
    return new MeanSeries(40, cut -> series.moment(1, Extent.upTo(cut)), index -> 1);
  }

  @Override
  List<CheckedTable> tables(List<Refit> fits) {
    return List.of(likelihoodRatioTests(fits));
  }

  @Override
  public FigureParameters illustration() {
    return new FigureParameters(
        List.of(List.of(2.0, 2.0), List.of(0.5, 2.0), List.of(0.7, 0.8), List.of(5.0, 1.5)),
        new Range("a", 0.25, 5),
        new Range("theta", 0.25, 4));
  }
}
