package org.gfamily.internal.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.fit.Fit;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.DataOptions;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FitOptions;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.InferenceOptions;
import org.gfamily.internal.cli.option.ReportOption;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.fit.FitDocument;
import org.gfamily.internal.report.fit.InferenceRequest;
import org.gfamily.internal.report.fit.SkippedFit;
import org.gfamily.internal.report.input.DataSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gfamily fit}. */
@Command(
    name = "fit",
    header = "Fit models to data and compare them.",
    description =
        "Needs no starting values. Prints a ranking with the status of each fit, estimates with"
            + " standard errors and intervals, goodness of fit, and likelihood-ratio tests between"
            + " nested models.",
    footer = {
      "  gfamily fit times.csv --model \"noll(chen)\" --model chen --model weibull",
      "  gfamily fit times.csv --model weibull --profile --survival-at 100,500",
      "  gfamily fit times.xlsx --model gamma --method mps --bootstrap 2000",
      "  gfamily fit times.csv --model \"exp(weibull)\" --fix shape=2 --report fit.html"
    })
public final class FitCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = DataOptions.FILE_HELP)
  private Path file;

  @Mixin private FitOptions fitting;
  @Mixin private InferenceOptions inference;
  @Mixin private DataOptions reading;
  @Mixin private FormatOptions format;
  @Mixin private ReportOption report;

  @Override
  protected ExitStatus run(Terminal terminal) {
    fitting.check(catalogue());
    InferenceRequest request = inference.request();
    format.check(FitDocument.tableNames(request));
    DataSet data = reading.read(file, terminal.in());
    inference.check(data.sample());
    List<SkippedFit> skipped = new ArrayList<>();
    List<Fit> fits = fitting.fit(catalogue(), data, skipped::add);
    Document document =
        new FitDocument(data, fits, skipped, request, terminal::progress).document(format.format());
    if (format.printsOneTable()) {
      terminal.message(data.description());
    }
    format.print(document, terminal);
    report.write(document, terminal);
    return ExitStatus.DONE;
  }
}
