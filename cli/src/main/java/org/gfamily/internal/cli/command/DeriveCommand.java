package org.gfamily.internal.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfamily.algebra.Formulas;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.DataOptions;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily derive}. */
@Command(
    name = "derive",
    header = "Derive the density, score and information of a model in closed form.",
    description = {
      "Prints the cdf, survival function, pdf, hazard, quantile function, log-likelihood, score and"
          + " observed information. As text they are a claims file for 'gfamily verify'. The"
          + " baseline may be left general, as in \"noll(G)\".",
      "With --params and --data, prints the log-likelihood, score and information as numbers."
    },
    footer = {
      "  gfamily derive \"noll(chen)\" --format latex > noll-chen.tex",
      "  gfamily derive \"noll(G)\" --of pdf --of \"d(loglik, gamma)\"",
      "  gfamily derive weibull --params 2,1 --data times.csv"
    })
public final class DeriveCommand extends Subcommand {
  private static final int DIGITS = 10;

  private enum Output {
    TEXT,
    JSON,
    LATEX,
    R,
    PYTHON,
    CSV,
    MARKDOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private ModelOptions member;

  @Option(
      names = "--of",
      paramLabel = "QUANTITY",
      description =
          "Derive only this: pdf, logpdf, cdf, logcdf, sf, logsf, hazard, cumhazard, quantile,"
              + " loglik, score, information, or a derivative such as \"d(loglik, a, theta)\"."
              + " May be repeated, or a list with commas.")
  private List<String> quantities = new ArrayList<>();

  @Option(names = "--data", paramLabel = "FILE", description = DataOptions.FILE_HELP)
  private @Nullable Path file;

  @Mixin private DataOptions data;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 900,
      description =
          "One of text, json, latex; for formulas also r, python; with --data also csv, markdown"
              + " (default: text).")
  private Output output = Output.TEXT;

  @Override
  protected ExitStatus run(Terminal terminal) {
    if (file != null) {
      printNumbers(file, terminal);
    } else if (member.hasValues()) {
      throw new InvalidInputException(
          "--params needs --data FILE; leave out both for formulas, or use 'gfamily eval' for"
              + " values of the pdf and the like");
    } else {
      printFormulas(terminal);
    }
    return ExitStatus.DONE;
  }

  private void printFormulas(Terminal terminal) {
    // Commas within brackets belong to a derivative.
    String[] asked =
        quantities.isEmpty()
            ? new String[0]
            : String.join(",", quantities).split(",(?![^(]*\\))", -1);
    Formulas formulas = Formulas.derive(catalogue(), member.name(), asked);
    switch (output) {
      case TEXT -> terminal.out().print(formulas.toClaims());
      case JSON -> json(formulas).write(terminal.out());
      case LATEX -> terminal.out().print(formulas.toLatex());
      case R -> terminal.out().print(formulas.toR());
      case PYTHON -> terminal.out().print(formulas.toPython());
      case CSV, MARKDOWN ->
          throw new InvalidInputException(
              "formulas come as text, json, latex, r or python; " + output + " needs --data");
    }
  }

  private static Json json(Formulas formulas) {
    return Json.object()
        .put("model", formulas.model())
        .put(
            "formulas",
            formulas.formulas().stream()
                .map(each -> Json.object().put("of", each.of()).put("formula", each.formula()))
                .toList())
        .put("let", formulas.abbreviations())
        .put(
            "omitted",
            formulas.omitted().entrySet().stream()
                .map(each -> Json.object().put("of", each.getKey()).put("reason", each.getValue()))
                .toList());
  }

  private void printNumbers(Path path, Terminal terminal) {
    if (output == Output.R || output == Output.PYTHON || !quantities.isEmpty()) {
      throw new InvalidInputException(
          (quantities.isEmpty() ? "--format " + output : "--of")
              + " is for formulas, and cannot be used with --data");
    }
    Model model = member.model(catalogue());
    double[] values = member.values(model);
    DataSet set = data.read(path, terminal.in());
    Format.valueOf(output.name()).write(document(model, values, set), terminal.out());
    if (output == Output.CSV) {
      terminal.message(set.summary());
    }
  }

  private Document document(Model model, double[] values, DataSet set) {
    Likelihood likelihood = set.apply(sample -> Likelihood.of(model, sample));
    double logLikelihood = likelihood.logLikelihood(values);
    double[] score = likelihood.score(values);
    double[][] information = likelihood.information(values);
    return Document.builder("The log-likelihood of " + model + " and its derivatives")
        .paragraph(set.summary())
        .paragraph(Cell.text("Log-likelihood: "), Cell.number(logLikelihood, DIGITS))
        .table(table(model, values, score, information))
        .build(
            member
                .json(model)
                .put("loglik", logLikelihood)
                .put("score", score)
                .put("information", information)
                .put("data", set.json()));
  }

  private static Table table(Model model, double[] values, double[] score, double[][] information) {
    Table.Builder table =
        Table.builder("derivatives", "The score, and the observed information by rows")
            .column("parameter", "Parameter")
            .column("value", "Value")
            .column("score", "Score");
    model
        .parameters()
        .forEach(each -> table.column("information." + each.name(), Cell.symbol(each.name())));
    for (int i = 0; i < values.length; i++) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.symbol(model.parameters().get(i).name()));
      row.add(Cell.exact(values[i]));
      row.add(Cell.number(score[i], DIGITS));
      for (double entry : information[i]) {
        row.add(Cell.number(entry, DIGITS));
      }
      table.row(row);
    }
    return table.build();
  }
}
