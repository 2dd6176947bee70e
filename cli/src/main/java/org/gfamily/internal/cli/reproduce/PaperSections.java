package org.gfamily.internal.cli.reproduce;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.gfamily.internal.papers.Paper;
import org.gfamily.internal.papers.Reproduction;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SeriesCheck;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.plot.NamedDistribution;
import org.gfamily.internal.report.result.VerifyDocument;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.study.Statistic;
import org.gfamily.study.Study;
import org.gfamily.study.Summary;
import org.gfamily.verify.Judgement;

/** Puts the parts of one paper in reading order. */
final class PaperSections {
  private final Reproduction result;
  private final Paper paper;
  private final Document.Builder document;

  PaperSections(Reproduction result, Document.Builder document) {
    this.result = result;
    this.paper = result.paper();
    this.document = document;
  }

  static String verdict(SeriesCheck series) {
    return series.convergence().verdict().name().toLowerCase(Locale.ROOT);
  }

  void addAll() {
    if (!paper.notes().isEmpty()) {
      document.paragraph(String.join(" ", paper.notes()));
    }
    document.inReport(page -> page.heading("The model").figures(() -> PaperFigures.ofModel(paper)));
    addClaims();
    addSeries();
    result.fits().stream()
        .collect(groupingBy(row -> row.printed().data(), LinkedHashMap::new, toList()))
        .forEach(this::addFits);
    for (CheckedTable table : result.tables()) {
      document.heading(table.title());
      String sources =
          table.rows().stream().map(CheckedRow::source).distinct().collect(joining(", "));
      addRows(table.key(), sources, table.rows());
    }
    document.heading("Simulation");
    if (result.simulations().isEmpty()) {
      document.paragraph("The paper has no simulation study.");
    }
    for (int i = 0; i < result.simulations().size(); i++) {
      addSimulation("simulation-" + (i + 1), result.simulations().get(i));
    }
  }

  private void addClaims() {
    Table.Builder table =
        Table.builder(name("formulas"), "")
            .column("name", "Formula")
            .column("of", "Quantity")
            .column("verdict", "Verdict");
    for (Judgement judgement : result.claims()) {
      table.row(
          Cell.text(judgement.claim().name()),
          Cell.text(judgement.claim().quantity()),
          Cell.text(judgement.verdict().toString()));
    }
    document.heading("Formulas").table(table.build());
    result.claims().stream()
        .filter(judgement -> !judgement.verdict().holds())
        .forEach(judgement -> VerifyDocument.explain(judgement, document));
  }

  private void addSeries() {
    Table.Builder table =
        Table.builder(
                name("series"),
                "The mean at the printed estimates: by quadrature, by the piecewise series, and by"
                    + " the paper's series with its sums cut at N")
            .column("data", "Estimates for")
            .column("quadrature", "Quadrature")
            .column("series", "Piecewise");
    result.series().get(0).partialSums().stream()
        .map(PartialSum::terms)
        .forEach(cut -> table.column("sum_" + cut, "N = " + cut));
    table.column("verdict", "Verdict");
    for (SeriesCheck series : result.series()) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.text(series.at().data()));
      row.add(Cell.number(series.mean().quadrature().value(), 11));
      row.add(Cell.number(series.mean().series().value(), 11));
      series.partialSums().forEach(partial -> row.add(Cell.number(partial.sum())));
      row.add(Cell.text(verdict(series)));
      table.row(row);
    }
    document.heading("Series").table(table.build());
    for (SeriesCheck series : result.series()) {
      document.paragraph("For " + series.at().data() + ", " + series.convergence() + ".");
    }
    result.series().stream()
        .map(SeriesCheck::misprint)
        .filter(misprint -> !misprint.isEmpty())
        .distinct()
        .forEach(misprint -> document.paragraph("Corrected before summing: " + misprint));
    document.figures(() -> result.series().stream().map(PaperFigures::ofSeries).toList());
  }

  private void addFits(String data, List<Refit> rows) {
    document.heading("Fits to " + data + ", n = " + rows.get(0).fit().sample().size());
    FitSection.add(document, name(data), rows);
    document.figures(() -> PaperFigures.ofFits(paper.model(), rows));
  }

  private void addSimulation(String key, SimulationCheck check) {
    Study study = check.result().study();
    String caption =
        "%s: %s; %s samples of each size, with Monte Carlo standard errors in parentheses"
            .formatted(
                check.source(),
                NamedDistribution.of(study.model(), study.truth()).name(),
                study.replications());
    if (check.rows().isEmpty()) {
      document.table(trends(key, caption, check));
    } else {
      addRows(key, caption, check.rows());
    }
    List<Summary> summaries = check.result().summaries();
    int parameters = study.freeParameters().size();
    long failed = summaries.stream().mapToLong(Summary::failed).sum() / parameters;
    if (failed > 0) {
      document.paragraph(
          "Left out for want of a regular maximum: %s of %s fits, and at most %s at one size and method."
              .formatted(
                  failed,
                  study.sampleCount() * study.methods().size(),
                  summaries.stream().mapToInt(Summary::failed).max().orElseThrow()));
    }
    document.figures(() -> PaperFigures.ofSimulation(check));
  }

  private Table trends(String key, String caption, SimulationCheck check) {
    SimulationCheck.Trend any = check.trends().get(0);
    Table.Builder table =
        Table.builder(name(key), caption + ". The paper prints no numbers, but says that MSEs fall")
            .column("method", "Method")
            .column("parameter", "Parameter")
            .column("first_mse", "MSE at n = " + any.first().size())
            .column("last_mse", "MSE at n = " + any.last().size())
            .column("verdict", "Verdict")
            .keyColumns(2);
    for (SimulationCheck.Trend trend : check.trends()) {
      table.row(
          Cell.text(trend.first().method().code()),
          Cell.symbol(trend.first().parameter()),
          cell(trend.first().meanSquaredError()),
          cell(trend.last().meanSquaredError()),
          Cell.text(trend.verdict().toString()));
    }
    return table.build();
  }

  private static Cell cell(Statistic figure) {
    return Cell.estimate(Cell.number(figure.value(), 4), Cell.number(figure.standardError(), 2));
  }

  private void addRows(String key, String caption, List<CheckedRow> rows) {
    document.table(ComparisonTables.table(name(key), caption, rows));
    for (CheckedRow row : rows) {
      if (!row.remarks().isEmpty()) {
        document.paragraph(row.subject() + ": " + String.join(" ", row.remarks()));
      }
    }
  }

  private String name(String table) {
    return paper.key() + "-" + table;
  }
}
