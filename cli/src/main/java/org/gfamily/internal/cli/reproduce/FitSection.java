package org.gfamily.internal.cli.reproduce;

import java.util.List;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.FitVerdict;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Table;

/** The fits of one paper to one data set. */
final class FitSection {
  private FitSection() {}

  /** Adds the verdicts and their grounds, then the estimates and the statistics. */
  static void add(Document.Builder document, String name, List<Refit> rows) {
    document.table(verdicts(name, rows));
    for (Refit row : rows) {
      if (row.verdict() != FitVerdict.REPRODUCED) {
        document.paragraph(row.printed().label() + ": " + row.reason());
      }
    }
    document
        .table(estimates(name + "-estimates", rows))
        .table(
            ComparisonTables.table(
                name + "-statistics",
                "Criteria and goodness of fit",
                rows.stream().map(FitSection::statistics).toList()));
  }

  private static Table verdicts(String name, List<Refit> rows) {
    String source = rows.get(0).printed().source();
    Table.Builder table =
        Table.builder(name, source + ": log-likelihoods, printed and computed")
            .column("label", "Model")
            .column("model", "In the catalogue")
            .column("printed_loglik", "Printed")
            .column("loglik_at_printed", "At its estimates")
            .column("loglik", "Refit")
            .column("status", "Status")
            .column("verdict", "Verdict");
    for (Refit row : rows) {
      table.row(
          Cell.text(row.printed().label()),
          Cell.text(row.printed().model()),
          Cell.fixed(row.printed().logLikelihood(), 3),
          Cell.fixed(row.logLikelihoodAtPrinted(), 3),
          Cell.fixed(row.fit().logLikelihood(), 3),
          Cell.text(row.fit().status().code()),
          Cell.text(row.verdict().toString()));
    }
    return table.build();
  }

  private static Table estimates(String name, List<Refit> rows) {
    Table.Builder table =
        Table.builder(name, "Estimates and standard errors, in the paper's parameters")
            .column("label", "Model")
            .column("parameter", "Parameter")
            .column("printed", "Printed")
            .column("computed", "Computed")
            .column("printed_se", "SE printed")
            .column("computed_se", "SE computed")
            .keyColumns(2);
    for (Refit row : rows) {
      for (int i = 0; i < row.estimates().size(); i++) {
        CheckedNumber estimate = row.estimates().get(i);
        CheckedNumber error = row.errors().get(i);
        table.row(
            i == 0 ? Cell.text(row.printed().label()) : Cell.EMPTY,
            Cell.symbol(estimate.quantity()),
            ComparisonTables.printed(estimate.printed()),
            ComparisonTables.computed(estimate),
            ComparisonTables.printed(error.printed()),
            ComparisonTables.computed(error));
      }
    }
    return table.build();
  }

  private static CheckedRow statistics(Refit row) {
    return new CheckedRow(
        row.printed().source(), row.printed().label(), row.statistics(), List.of());
  }
}
