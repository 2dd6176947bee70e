package org.gfamily.internal.papers;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.fit.Method;
import org.gfamily.internal.papers.FigureParameters.Range;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.papers.printed.PrintedNumber;
import org.gfamily.model.Catalogue;
import org.gfamily.series.Extent;
import org.gfamily.series.ZamaniSeries;
import org.gfamily.study.Study;

/** NOLL-Chen, with the parameters (γ, δ, λ, β). */
final class Zamani extends Paper {
  private record Tail(
      String source,
      String model,
      List<PrintedNumber> parameters,
      PrintedNumber x,
      PrintedNumber probability) {}

  Zamani() {
    super(
        "zamani",
        "Zamani et al. (2021)",
        "The new extension of odd log-logistic Chen distribution: mathematical properties and"
            + " applications",
        "noll(chen)");
  }

  /** Section 2.4: the mean is Σ c_k times the mean of the extended Chen distribution G^k. */
  @Override
  MeanSeries series(double[] values) {
    ZamaniSeries series = ZamaniSeries.of(values[0], values[1]);
    IntToDoubleFunction means = MeanSeries.expGMeans("chen", values[2], values[3]);
    return new MeanSeries(
        20,
        cut -> series.c(Extent.upTo(cut).truncatedAt(cut)),
        index -> means.applyAsDouble(index.get(0)));
  }

  @Override
  List<CheckedTable> tables(List<Refit> fits) {
    List<CheckedRow> rows =
        transcript().rows("tails", Tail.class).stream().map(Zamani::recompute).toList();
    return List.of(new CheckedTable("tail_probabilities", "Right tail probabilities", rows));
  }

  private static CheckedRow recompute(Tail row) {
    double[] values = row.parameters().stream().mapToDouble(PrintedNumber::value).toArray();
    Distribution member = Catalogue.standard().model(row.model()).distribution(values);
    double tail = member.survival(row.x().value());
    return new CheckedRow(
        row.source(),
        "%s at %s, x = %s".formatted(row.model(), row.parameters(), row.x()),
        List.of(CheckedNumber.exact("sf", row.probability(), tail)),
        List.of());
  }

  /** Section 4: maximum likelihood on small samples, then six estimators on the same samples. */
  @Override
  List<SimulationCheck> simulations(Simulator simulator) {
    Study.Builder likelihood = design(110, simulator.full() ? 1 : 20);
    Study.Builder estimators =
        design(550, simulator.full() ? 5 : 125)
            .methods(
                Method.MAXIMUM_LIKELIHOOD,
                Method.LEAST_SQUARES,
                Method.WEIGHTED_LEAST_SQUARES,
                Method.CRAMER_VON_MISES,
                Method.ANDERSON_DARLING,
                Method.RIGHT_TAIL_ANDERSON_DARLING);
    return List.of(
        SimulationCheck.ofFigures("Figures 7 and 8", simulator.run(likelihood)),
        SimulationCheck.ofFigures("Figure 9", simulator.run(estimators)));
  }

  private Study.Builder design(int largest, int step) {
    return Study.builder(model(), 2, 0.5, 1, 1)
        .sizes(IntStream.iterate(50, n -> n <= largest, n -> n + step).toArray())
        .replications(1000);
  }

  @Override
  public FigureParameters illustration() {
    return new FigureParameters(
        List.of(
            List.of(2.0, 0.5, 1.0, 1.0),
            List.of(0.5, 0.5, 1.0, 1.0),
            List.of(2.0, 0.5, 1.0, 2.0),
            List.of(8.0, 0.3, 2.0, 0.5)),
        new Range("gamma", 0.5, 4),
        new Range("delta", 0.25, 4));
  }
}
