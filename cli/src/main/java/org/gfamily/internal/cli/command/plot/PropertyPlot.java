package org.gfamily.internal.cli.command.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.ParameterValues;
import org.gfamily.internal.report.document.ParameterSymbols;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.plot.PropertyFigures;
import org.gfamily.internal.report.plot.PropertyFigures.Sweep;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.gfamily.property.Entropy;
import org.gfamily.property.Moments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gfamily plot skewness}, and other properties over parameters. */
@Command(
    name = "skewness",
    aliases = {"kurtosis", "entropy", "mean", "variance"},
    header = "A property over one parameter (curves) or two (contours).",
    description = "Where the property is infinite or undefined, the figure is blank.",
    customSynopsis = "gfamily plot skewness|kurtosis|entropy|mean|variance [OPTIONS] MODEL",
    footer = {
      "  gfamily plot skewness \"exp(weibull)\" --vary a=0.5:5 --params shape=1,scale=1 \\",
      "      --params shape=3,scale=1 -o skewness.svg",
      "  gfamily plot entropy \"noll(chen)\" --renyi 1.25 --vary gamma=0.5:4 --vary delta=0.5:4 \\",
      "      --params lambda=1,beta=1 -o entropy.pdf"
    })
final class PropertyPlot extends FigureCommand {
  @Parameters(paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  private String name;

  @Option(
      names = "--vary",
      paramLabel = "NAME=FROM:TO",
      required = true,
      description = "The parameter along x; a second --vary goes along y.")
  private List<String> varied;

  @Option(
      names = "--params",
      paramLabel = "P",
      description =
          "The other parameters by name, or all in order. Repeat for more curves or panels.")
  private List<ParameterValues> sets = new ArrayList<>();

  @Option(
      names = "--renyi",
      paramLabel = "ORDER",
      description = "For entropy: Rényi's of this order, in place of Shannon's.")
  private @Nullable Double renyi;

  @Override
  List<? extends FigurePanel> figures(String kind, Terminal terminal) {
    Model model = catalogue().model(name);
    List<Sweep> sweeps = sweeps(model);
    List<double[]> values =
        (sets.isEmpty() ? List.of(ParameterValues.NONE) : sets)
            .stream().map(set -> values(model, set, sweeps)).toList();
    PropertyFigures figures = property(kind, model);
    return sweeps.size() == 1
        ? List.of(figures.curves(values, sweeps.get(0)))
        : values.stream().map(set -> figures.surface(set, sweeps.get(0), sweeps.get(1))).toList();
  }

  private PropertyFigures property(String kind, Model model) {
    if (renyi != null) {
      if (!kind.equals("entropy")) {
        throw new InvalidInputException("--renyi belongs to 'plot entropy'");
      }
      double order = renyi;
      String label = "Rényi entropy (order " + Numbers.exact(order) + ")";
      return new PropertyFigures(model, label, member -> Entropy.of(member).renyi(order));
    }
    return switch (kind) {
      case "mean" -> new PropertyFigures(model, "Mean", member -> Moments.of(member).mean());
      case "variance" ->
          new PropertyFigures(model, "Variance", member -> Moments.of(member).variance());
      case "skewness" ->
          new PropertyFigures(model, "Skewness", member -> Moments.of(member).skewness());
      case "kurtosis" ->
          new PropertyFigures(model, "Kurtosis", member -> Moments.of(member).kurtosis());
      default ->
          new PropertyFigures(model, "Shannon entropy", member -> Entropy.of(member).shannon());
    };
  }

  private List<Sweep> sweeps(Model model) {
    if (varied.size() > 2) {
      throw new InvalidInputException("--vary: at most two parameters can vary");
    }
    List<Sweep> sweeps =
        IntStream.range(0, varied.size())
            .mapToObj(i -> sweep(model, varied.get(i), i == 0 ? this::horizontal : this::vertical))
            .toList();
    if (sweeps.size() == 2 && sweeps.get(0).place() == sweeps.get(1).place()) {
      throw new InvalidInputException("--vary: name two different parameters");
    }
    return sweeps;
  }

  private static Sweep sweep(Model model, String text, UnaryOperator<PlotAxis> style) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InvalidInputException("--vary: write '" + text + "' as NAME=FROM:TO");
    }
    int place = model.indexOf(text.substring(0, equals).strip());
    Parameter parameter = model.parameters().get(place);
    AxisRange range = AxisRange.parse(text.substring(equals + 1));
    PlotAxis axis =
        style.apply(
            PlotAxis.linear(ParameterSymbols.withGreek(parameter.name()))
                .between(range.from(), range.to()));
    if (axis.from() < parameter.lower() || axis.to() > parameter.upper()) {
      throw new InvalidInputException("--vary: " + text + " leaves the range " + parameter);
    }
    if (axis.logarithmic() && axis.from() <= 0) {
      throw new InvalidInputException("--vary: a logarithmic axis needs a positive range");
    }
    return new Sweep(place, axis);
  }

  /** Returns a full set of values, checked with the varying parameters in mid-range. */
  private static double[] values(Model model, ParameterValues set, List<Sweep> sweeps) {
    Map<String, Double> named = new LinkedHashMap<>(set.named());
    for (Sweep sweep : sweeps) {
      named.keySet().removeIf(typed -> model.indexOf(typed) == sweep.place());
      named.put(model.parameters().get(sweep.place()).name(), middle(sweep));
    }
    double[] values = set.isPositional() ? set.ordered(model) : model.ordered(named);
    sweeps.forEach(sweep -> values[sweep.place()] = middle(sweep));
    model.distribution(values);
    return values;
  }

  private static double middle(Sweep sweep) {
    return sweep.axis().from() / 2 + sweep.axis().to() / 2;
  }
}
