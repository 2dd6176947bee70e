package org.gfamily.internal.cli.reproduce;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gfamily.internal.papers.Reproduction;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Table;
import org.gfamily.verify.Judgement;

/** The result of {@code reproduce}: the sections of each paper, and a summary of the verdicts. */
public final class ReproduceDocument {
  private ReproduceDocument() {}

  /** Returns the document to print. Its summary comes last, where a terminal leaves it in view. */
  public static Document of(List<Reproduction> results, boolean full) {
    Document.Builder document = Document.builder("Papers reproduced");
    LongTables.of(results).forEach(document::dataTable);
    for (Reproduction result : results) {
      document.heading(result.paper().authors()).paragraph(result.paper().title() + ".");
      new PaperSections(result, document).addAll();
    }
    addSummary(document.heading("Summary"), results, full);
    return document.build(ReproduceJson.of(results, full));
  }

  /** Returns the report on one paper. */
  public static Document page(Reproduction result, boolean full) {
    Document.Builder document = Document.builder(result.paper().authors() + ", recomputed");
    document.paragraph(result.paper().title() + ".");
    addSummary(document, List.of(result), full);
    new PaperSections(result, document).addAll();
    return document.build(ReproduceJson.of(List.of(result), full));
  }

  private static void addSummary(
      Document.Builder document, List<Reproduction> results, boolean full) {
    Table.Builder table =
        Table.builder("summary", "")
            .column("paper", "Paper")
            .column("part", "Part")
            .column("verdicts", "Verdicts")
            .keyColumns(2);
    results.forEach(result -> summarize(result, table));
    if (results.size() > 1) {
      count(table, "all", "Formulas", results.stream().flatMap(ReproduceDocument::claims));
      count(table, "all", "Fits", results.stream().flatMap(ReproduceDocument::fits));
    }
    document
        .table(table.build())
        .paragraph(
            "A verdict is about the text as extracted from the paper, which may carry errors of its"
                + " own. The status of a fit rests on a search, not on a proof.")
        .paragraph(ComparisonTables.KEY);
    if (!full && results.stream().anyMatch(result -> !result.simulations().isEmpty())) {
      document.paragraph(
          "The simulation studies were reduced; --full runs them at the papers' size, and can tell"
              + " smaller differences.");
    }
  }

  private static void summarize(Reproduction result, Table.Builder table) {
    String paper = result.paper().key();
    count(table, paper, "Formulas", claims(result));
    count(table, paper, "Series", result.series().stream().map(PaperSections::verdict));
    count(table, paper, "Fits", fits(result));
    result.tables().forEach(part -> count(table, paper, part.title(), verdicts(part.rows())));
    count(
        table,
        paper,
        "Simulation",
        result.simulations().stream().flatMap(ReproduceDocument::verdicts));
  }

  private static Stream<?> claims(Reproduction result) {
    return result.claims().stream().map(Judgement::verdict);
  }

  private static Stream<?> fits(Reproduction result) {
    return result.fits().stream().map(Refit::verdict);
  }

  private static Stream<?> verdicts(List<CheckedRow> rows) {
    return rows.stream().map(CheckedRow::verdict);
  }

  private static Stream<?> verdicts(SimulationCheck study) {
    return study.rows().isEmpty()
        ? study.trends().stream().map(SimulationCheck.Trend::verdict)
        : verdicts(study.rows());
  }

  private static void count(Table.Builder table, String paper, String part, Stream<?> verdicts) {
    String counts =
        verdicts.collect(groupingBy(Object::toString, TreeMap::new, counting())).entrySet().stream()
            .map(count -> count.getKey() + ": " + count.getValue())
            .collect(joining(", "));
    if (!counts.isEmpty()) {
      table.row(Cell.text(paper), Cell.text(part), Cell.text(counts));
    }
  }
}
