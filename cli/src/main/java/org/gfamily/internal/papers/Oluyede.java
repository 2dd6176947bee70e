package org.gfamily.internal.papers;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gfamily.internal.papers.FigureParameters.Range;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.series.Extent;
import org.gfamily.series.OluyedeSeries;

/** The MO-OEHL-G family over the log-logistic baseline, with the parameters (δ, λ, c). */
final class Oluyede extends Paper {
  Oluyede() {
    super(
        "oluyede",
        "Oluyede and Chipepa (2023)",
        "The Marshall-Olkin odd exponential half logistic-G family of distributions: properties"
            + " and applications",
        "mo(oehl(loglogistic1))");
  }

  /** (34): the mean is Σ v*_{p,q} times the mean of G^(p + q + 1). */
  @Override
  MeanSeries series(double[] values) {
    OluyedeSeries series = OluyedeSeries.of(values[0], values[1]);
    IntToDoubleFunction means = MeanSeries.expGMeans("loglogistic1", values[2]);
    return new MeanSeries(
        60,
        cut -> series.starred(Extent.upTo(cut)),
        index -> means.applyAsDouble(index.get(0) + index.get(1) + 1));
  }

  @Override
  public FigureParameters illustration() {
    return new FigureParameters(
        List.of(
            List.of(2.0, 1.0, 1.5),
            List.of(0.2, 1.0, 0.8),
            List.of(8.0, 0.7, 3.2),
            List.of(0.05, 0.5, 2.5)),
        new Range("delta", 0.1, 5),
        new Range("c", 0.8, 5));
  }
}
