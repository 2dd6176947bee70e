package org.gfamily.internal.cli.command.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.ParameterValues;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.plot.DistributionFigures;
import org.gfamily.internal.report.plot.DistributionFunction;
import org.gfamily.internal.report.plot.NamedDistribution;
import org.gfamily.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gfamily plot pdf}, and the other functions of a distribution. */
@Command(
    name = "pdf",
    aliases = {"cdf", "sf", "hazard", "cumhazard"},
    header = "A function of a model, for several sets of parameters.",
    customSynopsis = "gfamily plot pdf|cdf|sf|hazard|cumhazard [OPTIONS] MODEL",
    footer = {
      "  gfamily plot pdf \"noll(chen)\" --params 2,0.5,1,1 --params 0.5,2,1,1 -o pdf.svg",
      "  gfamily plot sf weibull --params 2,1 --x-range 0:5 --log-y -o tail.pdf"
    })
final class CurvePlot extends FigureCommand {
  @Parameters(paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  private String name;

  @Option(
      names = "--params",
      paramLabel = "P",
      description = "The parameters of one curve, in order or by name. May be repeated.")
  private List<ParameterValues> sets = new ArrayList<>();

  @Override
  List<Plot> figures(String kind, Terminal terminal) {
    Model model = catalogue().model(name);
    List<NamedDistribution> members =
        (sets.isEmpty() ? List.of(ParameterValues.NONE) : sets)
            .stream().map(set -> NamedDistribution.of(model, set.ordered(model))).toList();
    DistributionFunction function = DistributionFunction.valueOf(kind.toUpperCase(Locale.ROOT));
    return List.of(
        DistributionFigures.curves(
            model.name(), members, function, horizontal(PlotAxis.linear("x"))));
  }
}
