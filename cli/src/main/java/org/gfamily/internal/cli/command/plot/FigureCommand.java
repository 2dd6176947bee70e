package org.gfamily.internal.cli.command.plot;

import java.util.List;
import java.util.Objects;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.chart.Drawing;
import org.gfamily.internal.cli.chart.ImageFormat;
import org.gfamily.internal.cli.chart.Size;
import org.gfamily.internal.cli.figure.Axis;
import org.gfamily.internal.cli.figure.Figure;
import org.gfamily.internal.cli.io.OutputFile;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.cli.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all kinds of figure share: their look, and how they are saved or printed as numbers. */
abstract class FigureCommand extends Subcommand {
  private static final int SMALLEST_SIDE = 240;
  private static final int LARGEST_SIDE = 2000;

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
      converter = Range.Reader.class,
      description = "The ends of the x axis.")
  private @Nullable Range xRange;

  @Option(
      names = "--y-range",
      paramLabel = "FROM:TO",
      order = 805,
      converter = Range.Reader.class,
      description = "The ends of the y axis.")
  private @Nullable Range yRange;

  @Option(names = "--log-x", order = 806, description = "Make the x axis logarithmic.")
  private boolean logX;

  @Option(names = "--log-y", order = 807, description = "Make the y axis logarithmic.")
  private boolean logY;

  @Option(
      names = "--width",
      paramLabel = "W",
      order = 808,
      description = "Of a panel, in 1/96 inch (default: ${DEFAULT-VALUE}).")
  private int width = Size.STANDARD.width();

  @Option(
      names = "--height",
      paramLabel = "H",
      order = 809,
      description = "Of a panel, in 1/96 inch (default: ${DEFAULT-VALUE}).")
  private int height = Size.STANDARD.height();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      order = 810,
      description = "The resolution of a PNG (default: ${DEFAULT-VALUE}).")
  private int dotsAnInch = 300;

  @Mixin private FormatOptions format;

  /** Returns the panels of the figure with this name, which is the command's name or an alias. */
  abstract List<? extends Figure> figures(String kind, Terminal terminal);

  @Override
  protected final ExitStatus run(Terminal terminal) {
    check();
    String kind = command.root().commandLine().getParseResult().originalArgs().get(1);
    List<Figure> figures = figures(kind, terminal).stream().map(this::restyle).toList();
    if (figures.stream().allMatch(Figure::isBlank)) {
      throw new ComputationException("nothing to draw: no point of the figure is finite");
    }
    if (file != null) {
      file.write(
          imageFormat(file).encode(Drawing.of(figures, new Size(width, height)), dotsAnInch));
      terminal.message("Wrote " + file);
    }
    if (format.format() != Format.TEXT) {
      format.print(FigureData.of(figures), terminal);
    }
    return ExitStatus.DONE;
  }

  /** Returns the horizontal axis as the user wants it, for figures that are computed along it. */
  final Axis horizontal(Axis usual) {
    return restyle(usual, xLabel, xRange, logX);
  }

  /** Returns the vertical axis as the user wants it. */
  final Axis vertical(Axis usual) {
    return restyle(usual, yLabel, yRange, logY);
  }

  private Figure restyle(Figure figure) {
    return figure.with(
        Objects.requireNonNullElse(title, figure.title()),
        horizontal(figure.x()),
        vertical(figure.y()));
  }

  private static Axis restyle(
      Axis axis, @Nullable String label, @Nullable Range range, boolean log) {
    Axis styled =
        new Axis(
            Objects.requireNonNullElse(label, axis.label()),
            log || axis.logarithmic(),
            axis.from(),
            axis.to());
    if (range != null && styled.logarithmic() && range.from() <= 0) {
      throw new InvalidInputException("the range of a logarithmic axis must be positive");
    }
    return range == null ? styled : styled.between(range.from(), range.to());
  }

  private void check() {
    if (file == null && format.format() == Format.TEXT) {
      throw new InvalidInputException(
          "name a file, as in --out figure.svg, or print the numbers with --format csv");
    }
    if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LARGEST_SIDE) {
      throw new InvalidInputException(
          "--width and --height must be between " + SMALLEST_SIDE + " and " + LARGEST_SIDE);
    }
    if (dotsAnInch < 48 || dotsAnInch > 1200) {
      throw new InvalidInputException("--dpi must be between 48 and 1200");
    }
    if (file != null) {
      imageFormat(file);
      Drawing.requireFonts();
    }
  }

  private static ImageFormat imageFormat(OutputFile file) {
    return ImageFormat.forExtension(file.extension())
        .orElseThrow(
            () -> new InvalidInputException("--out: " + file + " must end in .svg, .pdf or .png"));
  }
}
