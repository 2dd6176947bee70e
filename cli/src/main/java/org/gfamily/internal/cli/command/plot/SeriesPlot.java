package org.gfamily.internal.cli.command.plot;

import java.util.List;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.plot.SeriesFigures;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.gfamily.series.SeriesMoment;
import org.gfamily.series.SeriesMoments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily plot series-error}. */
@Command(
    name = "series-error",
    header = "The error of a moment's series against the number of terms.",
    footer = "  gfamily plot series-error \"noll(chen)\" --params 2,0.5,1,1 --order 2 -o error.svg")
final class SeriesPlot extends FigureCommand {
  @Mixin private ModelOptions member;

  @Option(
      names = "--order",
      paramLabel = "R",
      description = "The order of the raw moment (default: 1).")
  private double order = 1;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "The terms of the classical series (default: ${DEFAULT-VALUE}).")
  private int terms = 200;

  @Override
  List<Plot> figures(String kind, Terminal terminal) {
    Model model = member.model(catalogue());
    SeriesMoment moment = SeriesMoments.of(model, member.values(model)).raw(order);
    String name = "moment " + Numbers.exact(order) + " of " + model;
    if (!moment.series().isFinite()) {
      throw new ComputationException("nothing to draw: " + name + " is " + moment.series());
    }
    return List.of(SeriesFigures.error(name, moment, moment.classical(terms)));
  }
}
