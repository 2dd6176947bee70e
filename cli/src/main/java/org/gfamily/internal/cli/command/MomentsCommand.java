package org.gfamily.internal.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.NumberList;
import org.gfamily.internal.cli.option.Rank;
import org.gfamily.internal.cli.option.ReportOption;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.result.MomentsDocument;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.gfamily.series.SeriesMoment;
import org.gfamily.series.SeriesMoments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily moments}. */
@Command(
    name = "moments",
    header = "Compute moments by quadrature and by series, side by side.",
    description =
        "Gives each moment by quadrature, by a piecewise series that converges for every generator,"
            + " and by the classical series in powers of G, with error estimates and the digits on"
            + " which they agree.",
    footer = {
      "  gfamily moments \"noll(chen)\" --params 2,0.5,1,1 --orders 1,2",
      "  gfamily moments \"oll(exponential)\" --params 2,1 --order-statistic 2:5 --report moments.html",
      "  gfamily moments \"mo(weibull)\" --params 3,2,1 --l-moments"
    })
public final class MomentsCommand extends Subcommand {
  private static final int MOST_ORDERS = 100;

  @Mixin private ModelOptions member;

  @Option(
      names = "--orders",
      paramLabel = "R",
      description = "The orders, up to 100; they may be negative or fractional (default: 1:4).")
  private NumberList orders = NumberList.parse("1:4");

  @Option(
      names = "--order-statistic",
      paramLabel = "R:N",
      converter = Rank.Converter.class,
      description = "Give the moments of the R-th smallest of N draws.")
  private Rank rank = new Rank(1, 1);

  @Option(
      names = {"--up-to", "--incomplete"},
      paramLabel = "X",
      description = "Give incomplete moments: the integrals of x^r f(x) up to X.")
  private @Nullable Double limit;

  @Option(
      names = {"--l-moments", "--lmoments"},
      description = "Give L-moments of these orders.")
  private boolean linear;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "The terms of the classical series, up to 1000 (default: ${DEFAULT-VALUE}).")
  private int terms = 200;

  @Mixin private FormatOptions format;
  @Mixin private ReportOption report;

  @Override
  protected ExitStatus run(Terminal terminal) {
    if (linear && limit != null) {
      throw new InvalidInputException("L-moments have no incomplete form; leave out --up-to");
    }
    if (orders.values().length > MOST_ORDERS) {
      throw new InvalidInputException("--orders takes at most " + MOST_ORDERS + " orders");
    }
    Model model = member.model(catalogue());
    SeriesMoments moments =
        SeriesMoments.of(model, member.values(model)).orderStatistic(rank.rank(), rank.size());
    List<MomentsDocument.Row> rows = new ArrayList<>();
    List<SeriesMoment> found = compute(moments);
    for (int i = 0; i < found.size(); i++) {
      rows.add(
          new MomentsDocument.Row(orders.values()[i], found.get(i), found.get(i).classical(terms)));
    }
    Json subject =
        member
            .json(model)
            .put("kind", linear ? "l-moment" : limit == null ? "raw" : "incomplete")
            .put("up_to", limit)
            .put("order_statistic", rank.size() == 1 ? null : rank.toString());
    Document document = new MomentsDocument(rows).build(title(model), subject);
    format.print(document, terminal);
    report.write(document, terminal);
    if (rows.stream().anyMatch(MomentsDocument.Row::isUnsettled)) {
      throw new ComputationException("neither route could settle every moment");
    }
    return ExitStatus.DONE;
  }

  private List<SeriesMoment> compute(SeriesMoments moments) {
    if (linear) {
      return orders.wholeNumbers("--orders").stream().map(moments::lMoment).toList();
    }
    return Arrays.stream(orders.values())
        .mapToObj(order -> limit == null ? moments.raw(order) : moments.incomplete(order, limit))
        .toList();
  }

  private String title(Model model) {
    String kind =
        linear
            ? "L-moments"
            : limit == null ? "Moments" : "Incomplete moments up to " + Numbers.exact(limit);
    List<String> values = member.writtenValues(model);
    return kind
        + " of "
        + (rank.size() == 1 ? "" : "order statistic " + rank + " of ")
        + model.name()
        + (values.isEmpty() ? "" : " at " + String.join(", ", values));
  }
}
