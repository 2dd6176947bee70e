package org.gfamily.internal.cli.command.plot;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gfamily plot}. */
@Command(
    name = "plot",
    header = "Draw one figure as SVG, PDF or PNG.",
    description = "'gfamily plot FIGURE --help' shows the options of each.",
    synopsisSubcommandLabel = "FIGURE",
    commandListHeading = "%nFigures:%n",
    subcommands = {
      CurvePlot.class,
      PropertyPlot.class,
      DataPlot.class,
      StudyPlot.class,
      SeriesPlot.class
    },
    footer = {
      "  gfamily plot hazard \"noll(chen)\" --params 2,0.5,1,1 --params 0.3,1,1,0.6 -o hazard.pdf",
      "  gfamily plot histogram times.csv --model \"noll(chen)\" --model weibull -o fit.png"
    })
public final class PlotCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("unused") // The parser reads it.
  private boolean help;
}
