package org.gfamily.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.report.chart.Drawing;
import org.gfamily.internal.report.chart.ImageFormat;
import org.gfamily.internal.report.chart.PanelSize;
import org.gfamily.internal.report.figure.AxisStyle;
import org.gfamily.internal.report.figure.FigureStyle;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.plot.DistributionFigures;
import org.gfamily.internal.report.plot.DistributionFunction;
import org.gfamily.internal.report.plot.FitFigures;
import org.gfamily.internal.report.plot.NamedDistribution;
import org.gfamily.internal.report.plot.SampleFigures;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/**
 * A figure of distributions, or of a sample beside fits, as {@code gfamily plot} draws it.
 *
 * <pre>{@code
 * Figure.ofSample(Figure.Diagnostic.HISTOGRAM, sample, fits).withXLabel("Hours").write(file);
 * }</pre>
 *
 * <p>Figures are immutable and thread-safe. One is computed when it is drawn, which needs a font on
 * the machine but no display. Drawing throws {@link InvalidInputException} if the data or the axes
 * do not allow the figure, as intervals do not allow a histogram, and {@link ComputationException}
 * if there is no font or no finite point.
 */
public final class Figure {
  /** A function of a distribution. */
  public enum Curve {
    /** The density. */
    DENSITY(DistributionFunction.PDF),
    /** The distribution function. */
    CDF(DistributionFunction.CDF),
    /** The survival function. */
    SURVIVAL(DistributionFunction.SF),
    /** The hazard. */
    HAZARD(DistributionFunction.HAZARD),
    /** The cumulative hazard. */
    CUMULATIVE_HAZARD(DistributionFunction.CUMHAZARD);

    private final DistributionFunction function;

    Curve(DistributionFunction function) {
      this.function = function;
    }
  }

  /** A way to show a sample beside fits. */
  public enum Diagnostic {
    /** The histogram, with the fitted densities. */
    HISTOGRAM,
    /** The empirical cdf, with the fitted ones. */
    EMPIRICAL_CDF,
    /** The Kaplan-Meier curve, or Turnbull's for intervals, with the fitted survival functions. */
    KAPLAN_MEIER,
    /** Fitted against empirical probabilities. It needs a fit. */
    PP,
    /** Observed values against fitted quantiles. It needs a fit. */
    QQ,
    /** The scaled total time on test, which shows no fit. */
    TOTAL_TIME_ON_TEST,
    /** The fitted hazards over the range of the data. It needs a fit. */
    FITTED_HAZARD
  }

  /** Computes the plot along a horizontal axis. */
  private final Function<PlotAxis, Plot> plot;

  private final FigureStyle style;
  private final PanelSize size;

  private Figure(Function<PlotAxis, Plot> plot, FigureStyle style, PanelSize size) {
    this.plot = plot;
    this.style = style;
    this.size = size;
  }

  /**
   * Returns a curve of a model for each set of its parameters, which the legend names.
   *
   * @throws InvalidInputException if there is no set, or the model does not allow one
   */
  public static Figure ofCurves(Curve curve, Model model, double[]... parameters) {
    return curves(
        curve,
        model.name(),
        Arrays.stream(parameters).map(values -> NamedDistribution.of(model, values)).toList());
  }

  /**
   * Returns a curve for each of any distributions, without a title.
   *
   * @param names their entries in the legend, in the same order
   * @throws InvalidInputException unless there are distributions, and as many names
   */
  public static Figure ofCurves(
      Curve curve, List<? extends Distribution> distributions, List<String> names) {
    if (names.size() != distributions.size()) {
      throw new InvalidInputException(
          "each curve needs one name, but there are %s curves and %s names"
              .formatted(distributions.size(), names.size()));
    }
    return curves(
        curve,
        "",
        Streams.zip(names.stream(), distributions.stream(), NamedDistribution::new).toList());
  }

  private static Figure curves(Curve curve, String title, List<NamedDistribution> members) {
    if (members.isEmpty()) {
      throw new InvalidInputException("a figure of curves needs a distribution");
    }
    DistributionFunction function = curve.function;
    return of(x -> DistributionFigures.curves(title, members, function, x));
  }

  /**
   * Returns a sample beside any number of fits. The legend marks a fit that is not regular.
   *
   * @throws InvalidInputException if the figure needs a fit, and there is none
   */
  public static Figure ofSample(Diagnostic diagnostic, Sample sample, List<Fit> fits) {
    if (fits.isEmpty()
        && EnumSet.of(Diagnostic.PP, Diagnostic.QQ, Diagnostic.FITTED_HAZARD)
            .contains(diagnostic)) {
      throw new InvalidInputException("the figure " + diagnostic + " needs a fit");
    }
    Function<SampleFigures, Plot> choice =
        switch (diagnostic) {
          case HISTOGRAM -> SampleFigures::histogram;
          case EMPIRICAL_CDF -> SampleFigures::cdf;
          case KAPLAN_MEIER -> SampleFigures::survival;
          case PP -> SampleFigures::probabilities;
          case QQ -> SampleFigures::quantiles;
          case TOTAL_TIME_ON_TEST -> SampleFigures::totalTimeOnTest;
          case FITTED_HAZARD -> SampleFigures::hazard;
        };
    List<NamedDistribution> members = FitFigures.members(fits);
    return of(x -> choice.apply(new SampleFigures(sample, members, x)));
  }

  private static Figure of(Function<PlotAxis, Plot> plot) {
    return new Figure(plot, FigureStyle.USUAL, PanelSize.STANDARD);
  }

  /** Returns this figure under another title; an empty one is none. */
  public Figure withTitle(String title) {
    return new Figure(plot, new FigureStyle(requireNonNull(title), style.x(), style.y()), size);
  }

  /** Returns this figure with another label on its horizontal axis. */
  public Figure withXLabel(String label) {
    return withX(style.x().labelled(requireNonNull(label)));
  }

  /**
   * Returns this figure with these ends of its horizontal axis.
   *
   * @throws InvalidInputException unless they are finite and rise
   */
  public Figure withXRange(double from, double to) {
    return withX(between(style.x(), from, to));
  }

  /**
   * Returns this figure with a logarithmic horizontal axis, which leaves out values that are not
   * positive.
   */
  public Figure withLogX() {
    return withX(style.x().onLogScale());
  }

  /** Returns this figure with another label on its vertical axis. */
  public Figure withYLabel(String label) {
    return withY(style.y().labelled(requireNonNull(label)));
  }

  /**
   * Returns this figure with these ends of its vertical axis.
   *
   * @throws InvalidInputException unless they are finite and rise
   */
  public Figure withYRange(double from, double to) {
    return withY(between(style.y(), from, to));
  }

  /**
   * Returns this figure with a logarithmic vertical axis, which leaves out values that are not
   * positive.
   */
  public Figure withLogY() {
    return withY(style.y().onLogScale());
  }

  /**
   * Returns this figure in another size than 520 by 360, in units of 1/96 inch. A legend below the
   * axes adds to the height.
   *
   * @throws InvalidInputException unless both lie between 240 and 2000
   */
  public Figure withSize(int width, int height) {
    return new Figure(plot, style, new PanelSize(width, height));
  }

  /** Returns the figure as SVG, with its lettering as outlines. */
  public String toSvg() {
    return new String(encode(ImageFormat.SVG, ImageFormat.STANDARD_RESOLUTION), UTF_8);
  }

  /** Returns the figure as a PDF of one page. */
  public byte[] toPdf() {
    return encode(ImageFormat.PDF, ImageFormat.STANDARD_RESOLUTION);
  }

  /**
   * Returns the figure as a PNG.
   *
   * @throws InvalidInputException unless the dots an inch lie between 48 and 1200, and give at most
   *     50 million pixels
   */
  public byte[] toPng(int dotsAnInch) {
    ImageFormat.checkResolution(dotsAnInch);
    return encode(ImageFormat.PNG, dotsAnInch);
  }

  /**
   * Writes or replaces a file, whole or not at all. A PNG has 300 dots an inch.
   *
   * @throws InvalidInputException if the name does not end in .svg, .pdf or .png, or the file
   *     cannot be written
   */
  public void write(Path file) {
    OutputFile output = new OutputFile(file);
    ImageFormat format =
        ImageFormat.forExtension(output.extension())
            .orElseThrow(() -> new InvalidInputException(file + " must end in .svg, .pdf or .png"));
    output.check(List.of());
    output.write(encode(format, ImageFormat.STANDARD_RESOLUTION));
  }

  private byte[] encode(ImageFormat format, int dotsAnInch) {
    Plot computed = plot.apply(style.x().apply(PlotAxis.linear("x")));
    return format.encode(Drawing.of(style.apply(List.of(computed)), size), dotsAnInch);
  }

  private Figure withX(AxisStyle x) {
    return new Figure(plot, new FigureStyle(style.title(), x, style.y()), size);
  }

  private Figure withY(AxisStyle y) {
    return new Figure(plot, new FigureStyle(style.title(), style.x(), y), size);
  }

  private static AxisStyle between(AxisStyle axis, double from, double to) {
    if (!AxisStyle.isRange(from, to)) {
      throw new InvalidInputException(
          "the ends of an axis must be finite and rise, but are "
              + Numbers.exact(from)
              + " and "
              + Numbers.exact(to));
    }
    return axis.between(from, to);
  }
}
