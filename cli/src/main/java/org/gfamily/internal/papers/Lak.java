package org.gfamily.internal.papers;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfamily.internal.papers.FigureParameters.Range;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.papers.printed.PrintedStudy;
import org.gfamily.series.Extent;
import org.gfamily.series.LakSeries;
import org.gfamily.study.Study;

/** OLLGHNP, with the parameters (β, α, θ, λ). The paper lists them as (θ, λ, α, β). */
final class Lak extends Paper {
  Lak() {
    super(
        "lak",
        "Lak et al.",
        "The odd log-logistic generalized half-normal lifetime Poisson model",
        "poisson(oll(ghn))");
  }

  /** (A6): the mean is Σ d_k times the mean of G^k. */
  @Override
  MeanSeries series(double[] values) {
    LakSeries series = LakSeries.of(values[0], values[1]);
    IntToDoubleFunction means = MeanSeries.expGMeans("ghn", values[2], values[3]);
    return new MeanSeries(
        12,
        cut -> series.d(Extent.upTo(cut).truncatedAt(cut)),
        index -> means.applyAsDouble(index.get(0)));
  }

  @Override
  List<CheckedTable> tables(List<Refit> fits) {
    return List.of(likelihoodRatioTests(fits));
  }

  /** Table 1 has four sizes of the study that Figure 4 shows in steps of 5. */
  @Override
  List<SimulationCheck> simulations(Simulator simulator) {
    PrintedStudy table = transcript().rows("simulations", PrintedStudy.class).get(0);
    Study.Builder design = table.design(model());
    if (simulator.full()) {
      design.sizes(IntStream.iterate(50, n -> n <= 200, n -> n + 5).toArray());
    }
    return List.of(SimulationCheck.of(table, simulator.run(design)));
  }

  @Override
  public FigureParameters illustration() {
    return new FigureParameters(
        List.of(
            List.of(1.5, 1.8, 1.5, 2.0),
            List.of(1.0, 0.25, 1.5, 3.0),
            List.of(-3.0, 1.5, 1.5, 1.0),
            List.of(1.0, 0.5, 1.5, 1.0)),
        new Range("alpha", 0.25, 4),
        new Range("beta", -5, 5));
  }
}
