package org.gfamily.internal.report.plot;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.gfamily.fit.Method;
import org.gfamily.internal.report.document.ParameterSymbols;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.study.Statistic;
import org.gfamily.study.StudyResult;
import org.gfamily.study.Summary;

/** The figures of a simulation study: one for each parameter, with a line for each method. */
public final class StudyFigures {

  private StudyFigures() {}

  /** Returns the bias against the sample size. */
  public static List<FigurePanel> bias(StudyResult result) {
    List<Integer> sizes = result.study().sizes();
    double[] ends = {Collections.min(sizes), Collections.max(sizes)};
    return result.study().freeParameters().stream()
        .<FigurePanel>map(
            name ->
                plot(result, name, PlotAxis.linear("Bias"), Summary::bias)
                    .guide("", ends, new double[2])
                    .build())
        .toList();
  }

  /** Returns the mean squared error against the sample size, on a logarithmic scale. */
  public static List<FigurePanel> meanSquaredError(StudyResult result) {
    return result.study().freeParameters().stream()
        .<FigurePanel>map(
            name -> plot(result, name, PlotAxis.log("MSE"), Summary::meanSquaredError).build())
        .toList();
  }

  /** Returns the root of the mean squared error against the sample size. */
  public static List<FigurePanel> rootMeanSquaredError(StudyResult result) {
    return result.study().freeParameters().stream()
        .<FigurePanel>map(
            name ->
                plot(result, name, PlotAxis.linear("RMSE"), Summary::rootMeanSquaredError).build())
        .toList();
  }

  private static Plot.Builder plot(
      StudyResult result,
      String parameter,
      PlotAxis vertical,
      Function<Summary, Statistic> measure) {
    Plot.Builder plot =
        Plot.builder(
            vertical.label() + " of " + ParameterSymbols.withGreek(parameter),
            PlotAxis.linear("Sample size"),
            vertical);
    List<Summary> summaries = result.summaries();
    for (Method method : result.study().methods()) {
      List<Summary> line =
          summaries.stream()
              .filter(
                  summary -> summary.method() == method && summary.parameter().equals(parameter))
              .sorted(Comparator.comparingInt(Summary::size))
              .toList();
      double[] x = line.stream().mapToDouble(Summary::size).toArray();
      double[] y = line.stream().map(measure).mapToDouble(Statistic::value).toArray();
      plot.markedLine(method.code(), x, y);
    }
    return plot;
  }
}
