package org.gfamily.internal.report.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Witness;
import org.gfamily.inference.ConfidenceInterval;
import org.gfamily.inference.GoodnessOfFit;
import org.gfamily.inference.LikelihoodRatioTest;
import org.gfamily.inference.Replicates;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.input.DataSet;

/** The results of {@code fit} for scripts. */
public final class FitJson {
  private FitJson() {}

  /** Returns a witness, with its values as strings. */
  public static Json witness(Witness witness) {
    return Json.object().put("values", witness.values()).put("loglik", witness.logLikelihood());
  }

  static Json of(
      DataSet data,
      List<FitAnalysis> analyses,
      List<LikelihoodRatioTest> tests,
      InferenceRequest request) {
    return Json.object()
        .put("data", data.json())
        .put("ranked_by", request.measure().code())
        .put("level", request.level())
        .put("fits", analyses.stream().map(analysis -> fit(analysis, request)).toList())
        .put("lr_tests", tests.stream().map(FitJson::test).toList());
  }

  private static Json fit(FitAnalysis analysis, InferenceRequest request) {
    Fit fit = analysis.fit();
    Json json =
        Json.object()
            .put("model", fit.model().name())
            .put("method", fit.method().code())
            .put("rank", analysis.entry().rank())
            .put("status", fit.status().code())
            .put("message", fit.message())
            .put("estimates", fit.estimates())
            .put("se", errors(analysis))
            .put("fixed", fit.fixed().keySet())
            .put("objective", fit.objective())
            .put("best_loglik", fit.bestLogLikelihood())
            .put("witness", fit.witness().map(FitJson::witness))
            .put("limit", fit.limit().map(limit -> limit.model().name()))
            .put("limit_fit", analysis.limit().map(FitJson::limit))
            .put("weak", fit.weak());
    json = with(with(json, FitStatistic.CRITERIA, analysis), FitStatistic.GOODNESS, analysis);
    json = with(json, FitStatistic.CENSORED_GOODNESS, analysis);
    json = json.put("ks_exact", analysis.entry().goodness().map(GoodnessOfFit::ksExact));
    if (request.simulations() > 0) {
      json =
          with(json, FitStatistic.P_VALUES, analysis)
              .put("gof_bootstrap_failed", analysis.pValues().map(all -> all.failed()));
    }
    return json.put("covariance", fit.covariance())
        .put("intervals", byParameter(analysis, estimate -> withIntervals(Json.object(), estimate)))
        .put("predictions", analysis.predictions().stream().map(FitJson::prediction).toList())
        .put("bootstrap", analysis.replicates().map(all -> bootstrap(analysis, all, request)))
        .put("notes", analysis.remarks());
  }

  private static Optional<Map<String, Object>> errors(FitAnalysis analysis) {
    return analysis
        .fit()
        .standardErrors()
        .map(errors -> byParameter(analysis, IntervalEstimate::error));
  }

  private static Json limit(FitAnalysis limit) {
    Fit fit = limit.fit();
    Json json =
        Json.object()
            .put("model", fit.model().name())
            .put("status", fit.status().code())
            .put("estimates", fit.estimates())
            .put("se", errors(limit));
    return with(json, FitStatistic.CRITERIA, limit);
  }

  private static Json with(Json start, List<FitStatistic> statistics, FitAnalysis analysis) {
    Json json = start;
    for (FitStatistic statistic : statistics) {
      json = json.put(statistic.key(), statistic.value().applyAsDouble(analysis));
    }
    return json;
  }

  private static Json prediction(IntervalEstimate estimate) {
    return withIntervals(
        Json.object()
            .put("of", estimate.name())
            .put("at", estimate.at())
            .put("estimate", estimate.value()),
        estimate);
  }

  private static Json withIntervals(Json start, IntervalEstimate estimate) {
    Json json = start;
    for (Map.Entry<IntervalEstimate.Route, ConfidenceInterval> found :
        estimate.intervals().entrySet()) {
      ConfidenceInterval interval = found.getValue();
      Json limits = Json.object().put("lower", interval.lower()).put("upper", interval.upper());
      if (found.getKey() == IntervalEstimate.Route.PROFILE) {
        limits =
            limits.put("lower_open", interval.lowerOpen()).put("upper_open", interval.upperOpen());
      }
      json = json.put(found.getKey().key(), limits);
    }
    return json;
  }

  private static Json bootstrap(
      FitAnalysis analysis, Replicates replicates, InferenceRequest request) {
    return Json.object()
        .put("parametric", request.parametric())
        .put("seed", request.seed())
        .put("replications", replicates.replications())
        .put("failed", replicates.failed())
        .put("boundary", replicates.atBoundary())
        .put("se", byParameter(analysis, estimate -> analysis.bootstrapError(estimate.name())));
  }

  private static Json test(LikelihoodRatioTest test) {
    return Json.object()
        .put("null", test.smaller().model().name())
        .put("alternative", test.larger().model().name())
        .put("constraints", test.constraints())
        .put("statistic", test.statistic())
        .put("df", test.degreesOfFreedom())
        .put("p_value", test.pValue())
        .put("caveats", test.caveats());
  }

  private static Map<String, Object> byParameter(
      FitAnalysis analysis, Function<IntervalEstimate, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    analysis.parameters().forEach(estimate -> values.put(estimate.name(), value.apply(estimate)));
    return values;
  }
}
