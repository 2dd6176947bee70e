package org.gfamily.internal.cli.command;

import static org.gfamily.internal.report.plot.DistributionFunction.CDF;
import static org.gfamily.internal.report.plot.DistributionFunction.HAZARD;
import static org.gfamily.internal.report.plot.DistributionFunction.PDF;
import static org.gfamily.internal.report.plot.DistributionFunction.SF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.NumberList;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.plot.DistributionFunction;
import org.gfamily.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily eval}. */
@Command(
    name = "eval",
    header = "Evaluate the density, cdf, survival, hazard or quantiles, far into both tails.",
    footer = {
      "  gfamily eval \"kw(weibull)\" --params 2,0.1,2,1 --of sf,logsf,hazard --at 7,30",
      "  gfamily eval weibull --params 2,1 --of upper-quantile --at 0.5,1e-100",
      "  gfamily eval NOLL-Ch --params 2,0.5,1,1 --at 0:3:0.25 --format csv"
    })
public final class EvalCommand extends Subcommand {
  private static final int DIGITS_SHOWN = 11;

  @Mixin private ModelOptions member;

  @Option(
      names = "--of",
      paramLabel = "QUANTITY",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES} (default: pdf,cdf,sf,hazard).")
  private List<DistributionFunction> functions = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "X",
      required = true,
      description = "Points, or probabilities for a quantile: 1,2.5 or from:to:step.")
  private List<NumberList> points;

  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    Model model = member.model(catalogue());
    Distribution distribution = member.distribution(model);
    double[] at = points.stream().flatMapToDouble(list -> Arrays.stream(list.values())).toArray();
    Map<DistributionFunction, double[]> values = new LinkedHashMap<>();
    Json json = member.json(model).put("at", at);
    for (DistributionFunction function :
        functions.isEmpty() ? List.of(PDF, CDF, SF, HAZARD) : functions) {
      double[] column = Arrays.stream(at).map(x -> function.at(distribution, x)).toArray();
      values.put(function, column);
      json = json.put(function.toString(), column);
    }
    format.print(Document.builder(model.name()).table(table(at, values)).build(json), terminal);
    return ExitStatus.DONE;
  }

  private static Table table(double[] at, Map<DistributionFunction, double[]> values) {
    long quantiles = values.keySet().stream().filter(DistributionFunction::isQuantile).count();
    String argument = quantiles == 0 ? "x" : quantiles == values.size() ? "p" : "at";
    Table.Builder table = Table.builder("values", "").column("at", Cell.symbol(argument));
    values.keySet().forEach(function -> table.column(function.toString(), function.toString()));
    for (int i = 0; i < at.length; i++) {
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(at[i])));
      for (double[] column : values.values()) {
        row.add(Cell.number(column[i], DIGITS_SHOWN));
      }
      table.row(row);
    }
    return table.build();
  }
}
