package org.gfamily.internal.papers.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Likelihood;
import org.gfamily.fit.Status;
import org.gfamily.inference.GoodnessOfFit;
import org.gfamily.inference.InformationCriteria;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.PrintedNumber;

/**
 * A row of a table of fits beside a fit that knew nothing of it.
 *
 * @param printed the row
 * @param fit the new fit
 * @param logLikelihoodAtPrinted the log-likelihood at the row's estimates
 * @param verdict what to make of the row
 * @param estimates the estimates, in the paper's parametrization
 * @param errors their standard errors
 * @param statistics the criteria and the goodness of fit, as far as the paper prints them
 */
public record Refit(
    PrintedFit printed,
    Fit fit,
    double logLikelihoodAtPrinted,
    FitVerdict verdict,
    List<CheckedNumber> estimates,
    List<CheckedNumber> errors,
    List<CheckedNumber> statistics) {

  /** Judges a row by a fit of its model to its data. */
  public static Refit of(PrintedFit row, Fit fit) {
    Likelihood likelihood = Likelihood.of(fit.model(), fit.sample());
    double[] values = row.parametrization().toPaper(fit.values());
    double[] errors = standardErrors(row, fit);
    List<CheckedNumber> estimateChecks = new ArrayList<>();
    for (Map.Entry<String, PrintedNumber> estimate : row.estimates().entrySet()) {
      int i = estimateChecks.size();
      // Where a search stopped on a ridge or on its way to a boundary is no estimate to compare.
      estimateChecks.add(
          fit.status().isRegular()
              ? CheckedNumber.estimate(estimate.getKey(), estimate.getValue(), values[i], errors[i])
              : CheckedNumber.undecided(estimate.getKey(), estimate.getValue(), values[i]));
    }
    List<CheckedNumber> errorChecks = new ArrayList<>();
    row.errors()
        .forEach(
            (name, error) ->
                errorChecks.add(CheckedNumber.derived(name, error, errors[errorChecks.size()])));
    return new Refit(
        row,
        fit,
        likelihood.logLikelihood(row.values()),
        FitVerdict.of(RoundingCheck.explains(row, likelihood), fit.status(), gain(row, fit)),
        List.copyOf(estimateChecks),
        List.copyOf(errorChecks),
        statistics(row, fit));
  }

  /** Returns the grounds of the verdict, in a sentence or two. */
  public String reason() {
    return switch (verdict) {
      case REPRODUCED -> "The printed log-likelihood is the maximum.";
      case INCONSISTENT ->
          ("The printed estimates give a log-likelihood of %s, not %s, which their rounding does"
                  + " not explain.%s")
              .formatted(
                  written(logLikelihoodAtPrinted),
                  written(printed.logLikelihood()),
                  matchesRefit() ? " The printed log-likelihood is that of the refit." : "");
      case NOT_THE_MAXIMUM ->
          "There is a maximum higher by %s.%s"
              .formatted(
                  written(fit.logLikelihood() - printed.logLikelihood()),
                  fit.status() == Status.INTERIOR ? "" : " Status of the refit: " + fit.message());
      case NO_FINITE_MAXIMUM ->
          (matchesRefit() ? "The refit has the printed log-likelihood. " : "") + fit.message();
      case UNDECIDED -> "The search did not reach the printed log-likelihood.";
    };
  }

  private boolean matchesRefit() {
    return Math.abs(gain(printed, fit)) <= 1;
  }

  private static double gain(PrintedFit row, Fit fit) {
    return (fit.logLikelihood() - row.logLikelihood()) / row.logLikelihoodUnit();
  }

  private static double[] standardErrors(PrintedFit row, Fit fit) {
    double[] none = new double[fit.values().length];
    Arrays.fill(none, Double.NaN);
    return fit.covariance()
        .map(covariance -> row.parametrization().standardErrors(fit.values(), covariance))
        .orElse(none);
  }

  private static List<CheckedNumber> statistics(PrintedFit row, Fit fit) {
    InformationCriteria criteria = InformationCriteria.of(fit);
    GoodnessOfFit goodness = GoodnessOfFit.of(fit).orElseThrow();
    List<CheckedNumber> checks = new ArrayList<>();
    row.statistics()
        .forEach(
            (key, printed) ->
                checks.add(
                    switch (key) {
                      case "minus_2_loglik" ->
                          CheckedNumber.exact(key, printed, -2 * fit.logLikelihood());
                      case "aic" -> CheckedNumber.exact(key, printed, criteria.aic());
                      case "aicc" -> CheckedNumber.exact(key, printed, criteria.aicc());
                      case "bic" -> CheckedNumber.exact(key, printed, criteria.bic());
                      case "w_star" -> CheckedNumber.derived(key, printed, goodness.wStar());
                      case "a_star" -> CheckedNumber.derived(key, printed, goodness.aStar());
                      case "ks" -> CheckedNumber.derived(key, printed, goodness.ks());
                      case "ks_p" -> CheckedNumber.derived(key, printed, goodness.ksPValue());
                      default -> throw new IllegalArgumentException("no statistic " + key);
                    }));
    return fit.status() == Status.UNBOUNDED
        ? checks.stream()
            .map(
                check ->
                    CheckedNumber.undecided(check.quantity(), check.printed(), check.computed()))
            .toList()
        : List.copyOf(checks);
  }

  private static String written(double logLikelihood) {
    return String.format(Locale.ROOT, "%.3f", logLikelihood);
  }
}
