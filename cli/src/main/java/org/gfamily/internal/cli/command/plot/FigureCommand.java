package org.gfamily.internal.cli.command.plot;

import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.report.chart.Drawing;
import org.gfamily.internal.report.chart.ImageFormat;
import org.gfamily.internal.report.chart.PanelSize;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.figure.AxisStyle;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.FigureStyle;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.result.FigureDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all kinds of figure share: their look, and how they are saved or printed as numbers. */
abstract class FigureCommand extends Subcommand {

  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = 800,
      description = "The .svg, .pdf or .png file to write. A --format prints the figure's numbers.")
  private @Nullable OutputFile file;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 801,
      description = "A title; \"\" for none.")
  private @Nullable String title;

  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      order = 802,
      description = "A label for the x axis.")
  private @Nullable String xLabel;

  @Option(
      names = "--y-label",
      paramLabel = "TEXT",
      order = 803,
      description = "A label for the y axis.")
  private @Nullable String yLabel;

  @Option(
      names = "--x-range",
      paramLabel = "FROM:TO",
      order = 804,
      converter = AxisRange.Reader.class,
      description = "The ends of the x axis.")
  private @Nullable AxisRange xRange;

  @Option(
      names = "--y-range",
      paramLabel = "FROM:TO",
      order = 805,
      converter = AxisRange.Reader.class,
      description = "The ends of the y axis.")
  private @Nullable AxisRange yRange;

  @Option(names = "--log-x", order = 806, description = "Make the x axis logarithmic.")
  private boolean logX;

  @Option(names = "--log-y", order = 807, description = "Make the y axis logarithmic.")
  private boolean logY;

  @Option(
      names = "--width",
      paramLabel = "W",
      order = 808,
      description = "Of a panel, in 1/96 inch (default: ${DEFAULT-VALUE}).")
  private int width = PanelSize.STANDARD.width();

  @Option(
      names = "--height",
      paramLabel = "H",
      order = 809,
      description = "Of a panel, in 1/96 inch (default: ${DEFAULT-VALUE}).")
  private int height = PanelSize.STANDARD.height();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      order = 810,
      description = "The resolution of a PNG (default: ${DEFAULT-VALUE}).")
  private int dotsAnInch = ImageFormat.STANDARD_RESOLUTION;

  @Mixin private FormatOptions format;

  /** Returns the panels of the figure with this name, which is the command's name or an alias. */
  abstract List<? extends FigurePanel> figures(String kind, Terminal terminal);

  @Override
  protected final ExitStatus run(Terminal terminal) {
    PanelSize size = check();
    String kind = command.root().commandLine().getParseResult().originalArgs().get(1);
    List<FigurePanel> figures = style().apply(figures(kind, terminal));
    if (file != null) {
      file.write(imageFormat(file).encode(Drawing.of(figures, size), dotsAnInch));
      terminal.message("Wrote " + file);
    }
    if (format.format() != Format.TEXT) {
      format.print(FigureDocument.of(figures), terminal);
    }
    return ExitStatus.DONE;
  }

  /** Returns the horizontal axis as the user wants it, for figures that are computed along it. */
  final PlotAxis horizontal(PlotAxis usual) {
    return style().x().apply(usual);
  }

  /** Returns the vertical axis as the user wants it. */
  final PlotAxis vertical(PlotAxis usual) {
    return style().y().apply(usual);
  }

  private FigureStyle style() {
    return new FigureStyle(title, axis(xLabel, xRange, logX), axis(yLabel, yRange, logY));
  }

  private static AxisStyle axis(@Nullable String label, @Nullable AxisRange range, boolean log) {
    AxisStyle open = new AxisStyle(label, log, Double.NaN, Double.NaN);
    return range == null ? open : open.between(range.from(), range.to());
  }

  /** Refuses bad options before the figure is computed, and returns the size of a panel. */
  private PanelSize check() {
    if (file == null && format.format() == Format.TEXT) {
      throw new InvalidInputException(
          "name a file, as in --out figure.svg, or print the numbers with --format csv");
    }
    PanelSize size = new PanelSize(width, height);
    ImageFormat.checkResolution(dotsAnInch);
    if (file != null) {
      imageFormat(file);
      Drawing.requireFonts();
    }
    return size;
  }

  private static ImageFormat imageFormat(OutputFile file) {
    return ImageFormat.forExtension(file.extension())
        .orElseThrow(
            () -> new InvalidInputException("--out: " + file + " must end in .svg, .pdf or .png"));
  }
}
