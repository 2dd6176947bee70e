package org.gfamily.internal.cli.reproduce;

import java.util.Arrays;
import java.util.List;
import org.gfamily.internal.papers.Reproduction;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.plot.NamedDistribution;
import org.gfamily.study.Study;
import org.gfamily.verify.Judgement;

/** The results of all papers in three tables for programs, with one record a line. */
final class LongTables {
  private final Table.Builder fits =
      start(
          "fits",
          "paper",
          "source",
          "data",
          "label",
          "model",
          "printed_loglik",
          "loglik_at_printed",
          "loglik",
          "best_loglik",
          "status",
          "verdict");
  private final Table.Builder claims = start("claims", "paper", "name", "of", "verdict", "reason");
  private final Table.Builder values =
      start(
          "values",
          "paper",
          "source",
          "subject",
          "quantity",
          "printed",
          "computed",
          "monte_carlo_error",
          "verdict");

  private LongTables() {}

  /** Returns the rows of the fit tables, the formulas, and every printed number. */
  static List<Table> of(List<Reproduction> results) {
    LongTables tables = new LongTables();
    results.forEach(tables::add);
    return List.of(tables.fits.build(), tables.claims.build(), tables.values.build());
  }

  private void add(Reproduction result) {
    Cell paper = Cell.text(result.paper().key());
    for (Judgement judgement : result.claims()) {
      claims.row(
          paper,
          Cell.text(judgement.claim().name()),
          Cell.text(judgement.claim().quantity()),
          Cell.text(judgement.verdict().toString()),
          Cell.text(judgement.reason()));
    }
    result.fits().forEach(row -> addFit(paper, row));
    result.tables().forEach(table -> table.rows().forEach(row -> addRow(paper, "", row)));
    for (SimulationCheck check : result.simulations()) {
      Study study = check.result().study();
      String truth = NamedDistribution.of(study.model(), study.truth()).name() + "; ";
      check.rows().forEach(row -> addRow(paper, truth, row));
    }
  }

  private void addFit(Cell paper, Refit row) {
    String source = row.printed().source();
    fits.row(
        paper,
        Cell.text(source),
        Cell.text(row.printed().data()),
        Cell.text(row.printed().label()),
        Cell.text(row.printed().model()),
        Cell.number(row.printed().logLikelihood()),
        Cell.number(row.logLikelihoodAtPrinted()),
        Cell.number(row.fit().logLikelihood()),
        Cell.number(row.fit().bestLogLikelihood()),
        Cell.text(row.fit().status().code()),
        Cell.text(row.verdict().toString()));
    String subject = row.printed().label() + " on " + row.printed().data();
    addValues(paper, source, subject, "", row.estimates());
    addValues(paper, source, subject, "_se", row.errors());
    addValues(paper, source, subject, "", row.statistics());
  }

  private void addRow(Cell paper, String prefix, CheckedRow row) {
    addValues(paper, row.source(), prefix + row.subject(), "", row.checks());
  }

  private void addValues(
      Cell paper, String source, String subject, String suffix, List<CheckedNumber> checks) {
    for (CheckedNumber check : checks) {
      values.row(
          paper,
          Cell.text(source),
          Cell.text(subject),
          Cell.text(check.quantity() + suffix),
          ComparisonTables.printed(check.printed()),
          Cell.number(check.computed()),
          Cell.number(check.monteCarloError()),
          Cell.text(check.verdict().toString()));
    }
  }

  private static Table.Builder start(String name, String... keys) {
    Table.Builder table = Table.builder(name, "");
    Arrays.stream(keys).forEach(key -> table.column(key, key));
    return table;
  }
}
