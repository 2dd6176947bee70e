package org.gfamily.internal.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.ThreadLocalRandom;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily sample}. */
@Command(
    name = "sample",
    header = "Draw a random sample, one number a line.",
    footer = {
      "  gfamily sample \"noll(chen)\" --params 2,0.5,1,1 -n 100 --seed 1",
      "  gfamily sample weibull --params 2,1 -n 500 --seed 7 | gfamily fit - --model weibull"
    })
public final class SampleCommand extends Subcommand {
  private static final int LARGEST = 10_000_000;
  private static final int LARGEST_TYPESET = 100_000;

  @Mixin private ModelOptions member;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "N",
      required = true,
      description = "How many values to draw, at most 10 million.")
  private int size;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same values. By default one is picked, and reported.")
  private @Nullable Long seed;

  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    checkSize();
    Model model = member.model(catalogue());
    Distribution distribution = member.distribution(model);
    long used = seed == null ? ThreadLocalRandom.current().nextLong(1_000_000_000) : seed;
    if (seed == null) {
      terminal.message("Drawn with --seed " + used);
    }
    double[] values = distribution.sample(size, used);
    Json json = member.json(model).put("seed", used).put("values", values);
    switch (format.format()) {
      case TEXT -> printLines("", values, terminal.out());
      case CSV -> printLines("value\n", values, terminal.out());
      case JSON -> json.write(terminal.out());
      case MARKDOWN, LATEX ->
          format.print(Document.builder(model.name()).table(table(values)).build(json), terminal);
    }
    return ExitStatus.DONE;
  }

  private void checkSize() {
    boolean typeset = format.format() == Format.MARKDOWN || format.format() == Format.LATEX;
    int largest = typeset ? LARGEST_TYPESET : LARGEST;
    if (size < 0 || size > largest) {
      throw new InvalidInputException("-n must be between 0 and " + largest + ", but is " + size);
    }
  }

  /** Bypasses the table, which would take many times the memory of a large sample. */
  private static void printLines(String header, double[] values, PrintWriter out) {
    out.print(header);
    for (int i = 0; i < values.length; i++) {
      out.print(Numbers.exact(values[i]) + "\n");
      if (i % 4096 == 0 && out.checkError()) {
        return;
      }
    }
  }

  private static Table table(double[] values) {
    Table.Builder table = Table.builder("values", "").column("value", Cell.symbol("x"));
    for (double value : values) {
      table.row(Cell.exact(value));
    }
    return table.build();
  }
}
