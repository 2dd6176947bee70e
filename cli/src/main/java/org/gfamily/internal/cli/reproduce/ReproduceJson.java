package org.gfamily.internal.cli.reproduce;

import java.util.List;
import org.gfamily.fit.Fit;
import org.gfamily.internal.papers.Paper;
import org.gfamily.internal.papers.Reproduction;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SeriesCheck;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.fit.FitJson;
import org.gfamily.internal.report.result.VerifyDocument;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.study.Study;
import org.gfamily.study.Summary;

/** The JSON of {@code reproduce}, with the keys of the other commands where they have the thing. */
final class ReproduceJson {
  private ReproduceJson() {}

  static Json of(List<Reproduction> results, boolean full) {
    return Json.object()
        .put("full", full)
        .put("papers", results.stream().map(ReproduceJson::paper).toList());
  }

  private static Json paper(Reproduction result) {
    Paper paper = result.paper();
    Json json =
        Json.object()
            .put("name", paper.key())
            .put("authors", paper.authors())
            .put("title", paper.title())
            .put("model", paper.model().name())
            .put("notes", paper.notes())
            .put("claims", result.claims().stream().map(VerifyDocument::json).toList())
            .put("series", result.series().stream().map(ReproduceJson::series).toList())
            .put("fits", result.fits().stream().map(ReproduceJson::fit).toList());
    for (CheckedTable table : result.tables()) {
      json = json.put(table.key(), rows(table.rows()));
    }
    return json.put(
        "simulations", result.simulations().stream().map(ReproduceJson::simulation).toList());
  }

  private static Json series(SeriesCheck series) {
    return Json.object()
        .put("data", series.at().data())
        .put("params", series.at().values())
        .put("order", 1)
        .put("quadrature", series.mean().quadrature().value())
        .put("series", series.mean().series().value())
        .put("partial_sums", series.partialSums().stream().map(ReproduceJson::partial).toList())
        .put("verdict", series.convergence().verdict())
        .put("radius", series.convergence().radius())
        .put("reason", series.convergence().reason())
        .put("misprint", series.misprint().isEmpty() ? null : series.misprint());
  }

  private static Json partial(PartialSum partial) {
    return Json.object().put("terms", partial.terms()).put("sum", partial.sum());
  }

  private static Json fit(Refit row) {
    Fit fit = row.fit();
    return Json.object()
        .put("source", row.printed().source())
        .put("data", row.printed().data())
        .put("label", row.printed().label())
        .put("model", fit.model().name())
        .put("verdict", row.verdict())
        .put("reason", row.reason())
        .put(
            "printed",
            Json.object()
                .put("estimates", row.printed().values())
                .put("loglik", row.printed().logLikelihood()))
        .put("loglik_at_printed", row.logLikelihoodAtPrinted())
        .put("status", fit.status().code())
        .put("message", fit.message())
        .put("estimates", fit.estimates())
        .put("se", fit.standardErrors())
        .put("loglik", fit.logLikelihood())
        .put("best_loglik", fit.bestLogLikelihood())
        .put("witness", fit.witness().map(FitJson::witness))
        .put(
            "values",
            Json.object()
                .put("estimates", checks(row.estimates()))
                .put("se", checks(row.errors()))
                .put("statistics", checks(row.statistics())));
  }

  private static Json simulation(SimulationCheck check) {
    Study study = check.result().study();
    return Json.object()
        .put("source", check.source())
        .put("params", study.truth())
        .put("replications", study.replications())
        .put("seed", study.seed())
        .put("rows", rows(check.rows()))
        .put("mse_falls", check.trends().stream().map(ReproduceJson::trend).toList())
        .put("cells", check.result().summaries().stream().map(ReproduceJson::cell).toList());
  }

  private static Json trend(SimulationCheck.Trend trend) {
    return Json.object()
        .put("method", trend.first().method().code())
        .put("parameter", trend.first().parameter())
        .put("verdict", trend.verdict());
  }

  private static Json cell(Summary summary) {
    return Json.object()
        .put("n", summary.size())
        .put("method", summary.method().code())
        .put("parameter", summary.parameter())
        .put("bias", summary.bias().value())
        .put("mse", summary.meanSquaredError().value())
        .put("failed", summary.failed());
  }

  private static List<Json> rows(List<CheckedRow> rows) {
    return rows.stream()
        .map(
            row ->
                Json.object()
                    .put("source", row.source())
                    .put("subject", row.subject())
                    .put("verdict", row.verdict())
                    .put("values", checks(row.checks()))
                    .put("remarks", row.remarks()))
        .toList();
  }

  private static Json checks(List<CheckedNumber> checks) {
    Json json = Json.object();
    for (CheckedNumber check : checks) {
      Json value =
          Json.object()
              .put("printed", check.printed().value())
              .put("text", check.printed().text())
              .put("computed", check.computed())
              .put("monte_carlo_error", check.monteCarloError())
              .put("verdict", check.verdict());
      json = json.put(check.quantity(), value);
    }
    return json;
  }
}
