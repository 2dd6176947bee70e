package org.gfamily.internal.cli.reproduce;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gfamily.distribution.Distribution;
import org.gfamily.fit.Fit;
import org.gfamily.inference.InformationCriteria;
import org.gfamily.internal.papers.FigureParameters;
import org.gfamily.internal.papers.Paper;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SeriesCheck;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.report.document.ParameterSymbols;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.plot.DistributionFigures;
import org.gfamily.internal.report.plot.DistributionFunction;
import org.gfamily.internal.report.plot.FitFigures;
import org.gfamily.internal.report.plot.NamedDistribution;
import org.gfamily.internal.report.plot.PropertyFigures;
import org.gfamily.internal.report.plot.SampleFigures;
import org.gfamily.internal.report.plot.SeriesFigures;
import org.gfamily.internal.report.plot.StudyFigures;
import org.gfamily.model.Model;
import org.gfamily.property.Entropy;
import org.gfamily.property.Moments;
import org.gfamily.property.PropertyValue;
import org.gfamily.series.ClassicalSum;

/** The kinds of figures that the papers have, drawn from the recomputed results. */
final class PaperFigures {
  /** More curves than the paper's model and this many others cannot be told apart. */
  private static final int COMPETITORS = 3;

  private static final double RENYI_ORDER = 1.25;

  private PaperFigures() {}

  /** Returns the shapes of the paper's model, and its skewness, kurtosis and entropy. */
  static List<FigurePanel> ofModel(Paper paper) {
    Model model = paper.model();
    FigureParameters at = paper.illustration();
    List<double[]> sets = at.members().stream().map(Doubles::toArray).toList();
    List<NamedDistribution> members =
        sets.stream().map(set -> NamedDistribution.of(model, set)).toList();
    PlotAxis x = PlotAxis.linear("x");
    PropertyFigures.Sweep across = sweep(model, at.across());
    PropertyFigures.Sweep up = sweep(model, at.up());
    return List.of(
        DistributionFigures.curves("Density", members, DistributionFunction.PDF, x),
        DistributionFigures.curves("Hazard", members, DistributionFunction.HAZARD, x),
        DistributionFigures.curves("Distribution function", members, DistributionFunction.CDF, x),
        new PropertyFigures(model, "Rényi entropy (" + RENYI_ORDER + ")", PaperFigures::entropy)
            .curves(sets, across),
        new PropertyFigures(model, "Skewness", member -> Moments.of(member).skewness())
            .surface(sets.get(0), across, up),
        new PropertyFigures(model, "Kurtosis", member -> Moments.of(member).kurtosis())
            .surface(sets.get(0), across, up));
  }

  /** Returns the error of the paper's series and of the piecewise one, as their terms grow. */
  static Plot ofSeries(SeriesCheck series) {
    ClassicalSum printed =
        new ClassicalSum(
            series.convergence(), false, series.mean().quadrature(), series.partialSums());
    return SeriesFigures.error("mean for " + series.at().data(), series.mean(), printed);
  }

  /** Returns the data beside the paper's model and its best competitors, then its profiles. */
  static List<Plot> ofFits(Model proposed, List<Refit> rows) {
    List<Fit> fits =
        rows.stream()
            .map(Refit::fit)
            .filter(fit -> fit.status().isRegular() || fit.model().equals(proposed))
            .sorted(
                Comparator.comparing((Fit fit) -> !fit.model().equals(proposed))
                    .thenComparingDouble(fit -> InformationCriteria.of(fit).aic()))
            .limit(1 + COMPETITORS)
            .toList();
    Fit own = fits.get(0);
    SampleFigures data =
        new SampleFigures(own.sample(), FitFigures.members(fits), PlotAxis.linear("x"));
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                data.histogram(),
                data.cdf(),
                data.survival(),
                data.hazard(),
                data.probabilities(),
                data.totalTimeOnTest()));
    if (own.status().isRegular()) {
      plots.addAll(
          own.freeParameters().parallelStream()
              .map(name -> FitFigures.profile(own, name))
              .toList());
    }
    return plots;
  }

  /** Returns the bias and the MSE against the sample size. */
  static List<FigurePanel> ofSimulation(SimulationCheck check) {
    List<FigurePanel> figures = new ArrayList<>(StudyFigures.bias(check.result()));
    figures.addAll(StudyFigures.meanSquaredError(check.result()));
    return figures;
  }

  private static PropertyValue entropy(Distribution member) {
    return Entropy.of(member).renyi(RENYI_ORDER);
  }

  private static PropertyFigures.Sweep sweep(Model model, FigureParameters.Range range) {
    return new PropertyFigures.Sweep(
        model.indexOf(range.parameter()),
        PlotAxis.linear(ParameterSymbols.withGreek(range.parameter()))
            .between(range.from(), range.to()));
  }
}
