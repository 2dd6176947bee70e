package org.gfamily.internal.report.result;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.fit.Method;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.plot.StudyFigures;
import org.gfamily.internal.text.Numbers;
import org.gfamily.study.Censoring;
import org.gfamily.study.Statistic;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.Summary;

/** Lays out the result of a simulation study. */
public final class StudyDocument {
  /** The name of its one table. */
  public static final String TABLE = "cells";

  private static final int DIGITS = 4;
  private static final int ERROR_DIGITS = 2;

  /** An MSE with a relative standard error above this rests on a handful of its fits. */
  private static final double UNSTEADY = 0.3;

  /** Past this many rows, a report shows the figures first. */
  private static final int LONG_TABLE = 40;

  private record Measure(String key, String heading, Function<Summary, Statistic> of) {}

  private static final ImmutableList<Measure> MEASURES =
      ImmutableList.of(
          new Measure("mean", "Mean", Summary::mean),
          new Measure("bias", "Bias", Summary::bias),
          new Measure("mse", "MSE", Summary::meanSquaredError),
          new Measure("rmse", "RMSE", Summary::rootMeanSquaredError),
          new Measure("mre", "MRE", Summary::meanRelativeEstimate),
          new Measure("coverage", "Coverage", Summary::coverage));

  private StudyDocument() {}

  /** Returns the document; its JSON adds to that of the true distribution. */
  public static Document of(StudyResult result, Json truth) {
    Study study = result.study();
    List<Summary> summaries = result.summaries();
    Document.Builder document =
        Document.builder("A simulation study of " + study.model()).paragraph(introduction(study));
    if (!result.isComplete()) {
      document.note(unfinished(result));
    }
    if (summaries.size() > LONG_TABLE) {
      addFigures(document, result);
    }
    document.table(table(study, summaries));
    failureNote(result, summaries).ifPresent(document::note);
    if (summaries.stream().anyMatch(StudyDocument::isUnsteady)) {
      document.note(
          "Where the standard error of an MSE is a large part of it, a few extreme estimates"
              + " decide the row, and the true bias and MSE may be far larger, or infinite.");
    }
    if (summaries.size() <= LONG_TABLE) {
      addFigures(document, result);
    }
    return document.build(
        json(study, truth).put("cells", summaries.stream().map(StudyDocument::json).toList()));
  }

  /** Returns the sentence that says how far an unfinished study has come. */
  public static String unfinished(StudyResult result) {
    return "The study is not finished: %s of %s samples are done."
        .formatted(result.samplesDone(), result.study().sampleCount());
  }

  private static void addFigures(Document.Builder document, StudyResult result) {
    document
        .figures(() -> StudyFigures.bias(result))
        .figures(() -> StudyFigures.meanSquaredError(result));
  }

  private static String introduction(Study study) {
    String truth =
        IntStream.range(0, study.truth().length)
            .mapToObj(
                i ->
                    study.model().parameters().get(i).name()
                        + " = "
                        + Numbers.exact(study.truth()[i]))
            .collect(Collectors.joining(", "));
    List<String> clauses = new ArrayList<>();
    clauses.add(study.replications() + " replications with seed " + study.seed());
    if (!study.censoring().equals(Censoring.none())) {
      clauses.add("censoring " + study.censoring());
    }
    clauses.add(study.usesFullSearch() ? "fits by the full search" : "fits from the truth");
    study.fixed().forEach((name, value) -> clauses.add(name + " held at " + Numbers.exact(value)));
    return study.model() + " at " + truth + ": " + String.join(", ", clauses) + ".";
  }

  private static Table table(Study study, List<Summary> summaries) {
    String caption =
        "Monte Carlo standard errors in parentheses; MRE is the mean of estimate / truth; coverage"
            + " is of %s%% Wald intervals".formatted(Numbers.rounded(100 * study.level(), 6));
    Table.Builder table =
        Table.builder(TABLE, caption)
            .column("n", Cell.symbol("n"))
            .column("method", "Method")
            .column("parameter", "Parameter")
            .keyColumns(3);
    MEASURES.forEach(measure -> table.column(measure.key, measure.heading));
    table.column("failed", "Failed");
    for (Summary summary : summaries) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.integer(summary.size()));
      row.add(Cell.text(summary.method().code()));
      row.add(Cell.symbol(summary.parameter()));
      MEASURES.forEach(measure -> row.add(cell(measure.of.apply(summary))));
      row.add(Cell.integer(summary.failed()));
      table.row(row);
    }
    return table.build();
  }

  /** Shows more than the usual digits where the standard error shows that they are known. */
  private static Cell cell(Statistic statistic) {
    double known = Math.log10(Math.abs(statistic.value()) / statistic.standardError()) + 1;
    int digits = Double.isFinite(known) ? Math.max(DIGITS, Math.min(15, (int) known + 1)) : DIGITS;
    return Cell.estimate(
        Cell.number(statistic.value(), digits),
        Cell.number(statistic.standardError(), ERROR_DIGITS));
  }

  private static Optional<String> failureNote(StudyResult result, List<Summary> summaries) {
    Study study = result.study();
    // Each parameter repeats the counts of its fits.
    int repeats = study.freeParameters().size();
    long failed = summaries.stream().mapToLong(Summary::failed).sum() / repeats;
    long boundary = summaries.stream().mapToLong(Summary::boundary).sum() / repeats;
    if (failed == 0) {
      return Optional.empty();
    }
    String counts =
        "%s of %s fits failed: %s ran to a boundary or along a ridge, and %s could not be computed. "
            .formatted(
                failed, result.samplesDone() * study.methods().size(), boundary, failed - boundary);
    return Optional.of(
        counts
            + (study.keepsBoundaryFits()
                ? "The first kind are in the statistics, but for coverage, at their last point."
                : "The statistics leave them out; --keep-boundary takes in the first kind."));
  }

  private static boolean isUnsteady(Summary summary) {
    Statistic square = summary.meanSquaredError();
    return summary.used() >= 100 && !(square.standardError() <= UNSTEADY * square.value());
  }

  private static Json json(Study study, Json truth) {
    return truth
        .put("sizes", study.sizes())
        .put("replications", study.replications())
        .put("methods", study.methods().stream().map(Method::code).toList())
        .put("seed", study.seed())
        .put("censoring", study.censoring().toString())
        .put("level", study.level())
        .put("fixed", study.fixed())
        .put("full_search", study.usesFullSearch())
        .put("keep_boundary", study.keepsBoundaryFits());
  }

  private static Json json(Summary summary) {
    Json json =
        Json.object()
            .put("n", summary.size())
            .put("method", summary.method().code())
            .put("parameter", summary.parameter())
            .put("truth", summary.truth());
    for (Measure measure : MEASURES) {
      Statistic statistic = measure.of.apply(summary);
      json =
          json.put(measure.key, statistic.value())
              .put(measure.key + "_se", statistic.standardError());
    }
    return json.put("used", summary.used())
        .put("failed", summary.failed())
        .put("boundary", summary.boundary());
  }
}
