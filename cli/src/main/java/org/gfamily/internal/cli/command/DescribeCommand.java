package org.gfamily.internal.cli.command;

import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Truncated;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.NumberList;
import org.gfamily.internal.cli.option.PropertyOptions;
import org.gfamily.internal.cli.option.Rank;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.result.PropertiesDocument;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily describe}. */
@Command(
    name = "describe",
    header = "Summarize a distribution: moments, entropy, modes, tails and hazard shape.",
    description =
        "A property that does not exist is reported as infinite or undefined. The options for"
            + " orders and points take lists and ranges too, such as 1,2 or 0.1:0.9:0.1.",
    footer = {
      "  gfamily describe \"noll(chen)\" --params 2,0.5,1,1",
      "  gfamily describe weibull --params 2,1 --cumulants 3,4 --mgf 0.5 --residual-life 0:2:0.5",
      "  gfamily describe lomax --params 1.5,1 --order-statistic 2:5 --format json"
    })
public final class DescribeCommand extends Subcommand {
  @Mixin private ModelOptions member;
  @Mixin private PropertyOptions properties;

  @Option(
      names = "--truncate",
      paramLabel = "FROM,TO",
      description = "Describe the distribution given FROM < X <= TO; either may be -inf or inf.")
  private @Nullable NumberList limits;

  @Option(
      names = "--order-statistic",
      paramLabel = "R:N",
      converter = Rank.Converter.class,
      description = "Describe the R-th smallest of N draws, after any truncation.")
  private @Nullable Rank rank;

  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    Model model = member.model(catalogue());
    Distribution distribution = member.distribution(model);
    String title = model.name() + " at " + String.join(", ", member.writtenValues(model));
    Json subject = member.json(model);
    if (limits != null) {
      double[] ends = limits.values();
      if (ends.length != 2) {
        throw new InvalidInputException("--truncate takes two limits, such as 1,inf");
      }
      distribution = Truncated.of(distribution, ends[0], ends[1]);
      title += ", between " + Numbers.exact(ends[0]) + " and " + Numbers.exact(ends[1]);
      subject = subject.put("truncate", ends);
    }
    if (rank != null) {
      distribution = rank.of(distribution);
      title += ", order statistic " + rank;
      subject = subject.put("order_statistic", rank.toString());
    }
    format.print(
        new PropertiesDocument(distribution, properties.compute(distribution))
            .document(title, subject),
        terminal);
    return ExitStatus.DONE;
  }
}
