package org.gfamily.internal.report.fit;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gfamily.inference.Bootstrap.PValues;
import org.gfamily.inference.GoodnessOfFit;
import org.gfamily.internal.report.document.Cell;

/**
 * A number that describes a whole fit, under one key in JSON and CSV and one heading in tables.
 *
 * @param shown how people see it
 */
record FitStatistic(
    String key, Cell heading, ToDoubleFunction<FitAnalysis> value, DoubleFunction<Cell> shown) {
  static final List<FitStatistic> CRITERIA =
      List.of(
          criterion("loglik", "Log-lik.", analysis -> analysis.fit().logLikelihood()),
          criterion("aic", "AIC", analysis -> analysis.entry().criteria().aic()),
          criterion("aicc", "AICc", analysis -> analysis.entry().criteria().aicc()),
          criterion("bic", "BIC", analysis -> analysis.entry().criteria().bic()),
          criterion("hqic", "HQIC", analysis -> analysis.entry().criteria().hqic()));

  private static final Cell KS = Cell.text("KS");
  private static final Cell W_SQUARED = Cell.math("W2", "W^2");
  private static final Cell A_SQUARED = Cell.math("A2", "A^2");
  private static final Cell W_STAR = Cell.math("W*", "W^*");
  private static final Cell A_STAR = Cell.math("A*", "A^*");

  static final List<FitStatistic> GOODNESS =
      List.of(
          distance("ks", KS, GoodnessOfFit::ks),
          new FitStatistic(
              "ks_p",
              Cell.text("p (KS)"),
              analysis -> analysis.goodness(GoodnessOfFit::ksPValue),
              FitStatistic::probability),
          distance("w2", W_SQUARED, GoodnessOfFit::wSquared),
          distance("a2", A_SQUARED, GoodnessOfFit::aSquared),
          distance("w_star", W_STAR, GoodnessOfFit::wStar),
          distance("a_star", A_STAR, GoodnessOfFit::aStar));

  static final List<FitStatistic> CENSORED_GOODNESS =
      List.of(
          new FitStatistic(
              "ks_km",
              Cell.text("KS (Kaplan-Meier)"),
              FitAnalysis::kaplanMeierDistance,
              FitStatistic::small));

  static final List<FitStatistic> P_VALUES =
      List.of(
          pValue("ks", KS, PValues::ks),
          pValue("w2", W_SQUARED, PValues::wSquared),
          pValue("a2", A_SQUARED, PValues::aSquared),
          pValue("w_star", W_STAR, PValues::wStar),
          pValue("a_star", A_STAR, PValues::aStar));

  Cell cell(FitAnalysis analysis) {
    return shown.apply(value.applyAsDouble(analysis));
  }

  static Cell probability(double p) {
    return p >= 1e-3 ? Cell.fixed(p, 4) : Cell.number(p, 2);
  }

  private static FitStatistic criterion(
      String key, String heading, ToDoubleFunction<FitAnalysis> value) {
    return new FitStatistic(
        key, Cell.text(heading), value, number -> Cell.fixed(number, key.equals("loglik") ? 4 : 3));
  }

  private static FitStatistic distance(
      String key, Cell heading, ToDoubleFunction<GoodnessOfFit> value) {
    return new FitStatistic(
        key, heading, analysis -> analysis.goodness(value), FitStatistic::small);
  }

  private static Cell small(double distance) {
    return distance < 0.01 ? Cell.number(distance, 3) : Cell.fixed(distance, 4);
  }

  private static FitStatistic pValue(String key, Cell heading, ToDoubleFunction<PValues> value) {
    return new FitStatistic(
        key + "_bootstrap_p",
        heading,
        analysis -> analysis.pValues().map(value::applyAsDouble).orElse(Double.NaN),
        FitStatistic::probability);
  }
}
