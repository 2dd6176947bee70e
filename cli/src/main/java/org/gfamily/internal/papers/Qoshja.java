package org.gfamily.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.fit.Status;
import org.gfamily.internal.papers.FigureParameters.Range;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.printed.PrintedNumber;
import org.gfamily.internal.papers.printed.Transcript;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.series.Extent;
import org.gfamily.series.QoshjaSeries;

/** GOLLE, with the parameters (α, θ, λ). The paper has no simulation study. */
final class Qoshja extends Paper {
  private record Estimates(
      String source, String model, String method, Map<String, PrintedNumber> values) {}

  Qoshja() {
    super(
        "qoshja",
        "Qoshja and Muça",
        "A new modified generalized odd log-logistic distribution with three parameters",
        "goll(exponential)");
  }

  /** (11): the density is Σ s_k g G^k, and g G^k is that of G^(k + 1) over k + 1. */
  @Override
  MeanSeries series(double[] values) {
    QoshjaSeries series = QoshjaSeries.of(values[0], values[1]);
    IntToDoubleFunction means = MeanSeries.expGMeans("exponential", values[2]);
    return new MeanSeries(
        16,
        cut -> series.wholePowers(Extent.upTo(cut).truncatedAt(cut)),
        index -> means.applyAsDouble(index.get(0) + 1) / (index.get(0) + 1));
  }

  @Override
  List<CheckedTable> tables(List<Refit> fits) {
    List<CheckedRow> rows =
        transcript().rows("estimates", Estimates.class).parallelStream()
            .map(Qoshja::recompute)
            .toList();
    return List.of(new CheckedTable("estimates", "Least squares and product of spacings", rows));
  }

  private static CheckedRow recompute(Estimates row) {
    Model model = Catalogue.standard().model(row.model());
    Fit fit = Estimator.of(Method.of(row.method())).fit(model, Transcript.sample("kevlar"));
    Map<String, Double> errors = fit.standardErrors().orElse(Map.of());
    List<CheckedNumber> checks = new ArrayList<>();
    row.values()
        .forEach(
            (name, printed) -> {
              double estimate = fit.values()[model.indexOf(name)];
              checks.add(
                  CheckedNumber.estimate(
                      name, printed, estimate, errors.getOrDefault(name, Double.NaN)));
            });
    return new CheckedRow(
        row.source(),
        model + " by " + row.method(),
        checks,
        fit.status() == Status.INTERIOR ? List.of() : List.of(fit.message()));
  }

  @Override
  public FigureParameters illustration() {
    return new FigureParameters(
        List.of(
            List.of(2.0, 1.0, 1.0),
            List.of(0.5, 1.0, 1.0),
            List.of(0.4, 6.0, 2.0),
            List.of(3.0, 3.0, 1.0)),
        new Range("alpha", 0.5, 4),
        new Range("theta", 0.25, 4));
  }
}
