package org.gfamily.internal.cli.command.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.DataOptions;
import org.gfamily.internal.cli.option.FitOptions;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.internal.report.plot.FitFigures;
import org.gfamily.internal.report.plot.SampleFigures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gfamily plot histogram}, and the other figures of data and fits. */
@Command(
    name = "histogram",
    aliases = {"ecdf", "km", "pp", "qq", "ttt", "fitted-hazard", "profile"},
    header = "Data, and models fitted to them.",
    customSynopsis = "gfamily plot FIGURE [OPTIONS] FILE",
    description = {
      "  histogram      the histogram with fitted densities",
      "  ecdf           the empirical cdf with fitted ones",
      "  km             the Kaplan-Meier curve (Turnbull's for intervals) with fitted survival",
      "  pp, qq         fitted against empirical probabilities or quantiles",
      "  ttt            the scaled total time on test, which needs no model",
      "  fitted-hazard  the hazards of the fitted models",
      "  profile        the profile log-likelihoods, a panel for each parameter"
    },
    footer = {
      "  gfamily plot histogram times.csv --model \"noll(chen)\" --model weibull -o fit.png",
      "  gfamily plot profile times.csv --model weibull --parameter shape -o profile.pdf"
    })
final class DataPlot extends FigureCommand {
  private static final List<String> NEED_A_MODEL = List.of("pp", "qq", "fitted-hazard", "profile");

  @Parameters(paramLabel = "FILE", description = DataOptions.FILE_HELP)
  private Path file;

  @Mixin private FitOptions fitting;
  @Mixin private PanelOption panel;
  @Mixin private DataOptions reading;

  @Override
  List<Plot> figures(String kind, Terminal terminal) {
    if (fitting.hasModels() || NEED_A_MODEL.contains(kind)) {
      fitting.check(catalogue());
    }
    DataSet data = reading.read(file, terminal.in());
    terminal.message(data.summary());
    List<Fit> fits =
        kind.equals("ttt")
            ? List.of()
            : fitting.fit(catalogue(), data, skipped -> terminal.message(skipped.sentence()));
    fits.stream()
        .filter(fit -> fit.status() != Status.INTERIOR)
        .forEach(fit -> terminal.message(fit.model() + ": " + fit.message()));
    if (kind.equals("profile")) {
      return fits.stream().flatMap(this::profiles).toList();
    }
    PlotAxis values = horizontal(FitFigures.axis(data));
    SampleFigures figures = new SampleFigures(data.sample(), FitFigures.members(fits), values);
    return List.of(
        switch (kind) {
          case "histogram" -> figures.histogram();
          case "ecdf" -> figures.cdf();
          case "km" -> figures.survival();
          case "pp" -> figures.probabilities();
          case "qq" -> figures.quantiles();
          case "ttt" -> figures.totalTimeOnTest();
          default -> figures.hazard();
        });
  }

  private Stream<Plot> profiles(Fit fit) {
    return panel.chosen(fit.model(), fit.freeParameters()).stream()
        .map(parameter -> FitFigures.profile(fit, parameter));
  }
}
