package org.gfamily.internal.report.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Parameter;
import org.gfamily.empirical.SurvivalCurve;
import org.gfamily.error.ComputationException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.inference.Bootstrap;
import org.gfamily.inference.Comparison;
import org.gfamily.inference.ConfidenceInterval;
import org.gfamily.inference.GoodnessOfFit;
import org.gfamily.inference.InformationCriteria;
import org.gfamily.inference.Profile;
import org.gfamily.inference.Replicates;
import org.gfamily.inference.Wald;
import org.gfamily.internal.report.fit.IntervalEstimate.Route;
import org.gfamily.internal.text.Numbers;

/** All that the request asks of one fit. What the fit does not allow is left out, with a remark. */
final class FitAnalysis {
  private static final Parameter ANY_NUMBER =
      new Parameter("value", Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  private final Comparison.Entry entry;
  private final Fit fit;
  private final InferenceRequest request;
  private final double kaplanMeierDistance;
  private final Optional<Wald> wald;
  private final Optional<FitAnalysis> limit;
  private final Optional<Replicates> replicates;
  private final Optional<Bootstrap.PValues> pValues;
  private final List<IntervalEstimate> parameters = new ArrayList<>();
  private final List<IntervalEstimate> shownParameters = new ArrayList<>();
  private final List<IntervalEstimate> predictions = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /**
   * Analyses a fit.
   *
   * @param kaplanMeier the curve to measure it against, if the data have no other goodness of fit
   */
  FitAnalysis(
      Comparison.Entry entry,
      Optional<SurvivalCurve> kaplanMeier,
      InferenceRequest request,
      Progress.Display display) {
    this.entry = entry;
    this.request = request;
    fit = entry.fit();
    kaplanMeierDistance = kaplanMeier.map(this::distanceFrom).orElse(Double.NaN);
    wald = Wald.of(fit);
    limit =
        fit.limit()
            .map(
                simpler ->
                    new Comparison.Entry(
                        simpler, entry.rank(), InformationCriteria.of(simpler), Optional.empty()))
            .map(
                simpler ->
                    new FitAnalysis(
                        simpler,
                        Optional.empty(),
                        InferenceRequest.STANDARD,
                        Progress.Display.NONE));
    String label = "Bootstrap of " + fit.model();
    try (Progress bar = display.start(label, (long) request.resamples() + request.simulations())) {
      replicates =
          request
              .estimatesBootstrap()
              .filter(wanted -> fit.status().isRegular())
              .map(wanted -> wanted.withProgress(bar::advance))
              .map(wanted -> request.parametric() ? wanted.simulate(fit) : wanted.resample(fit));
      pValues =
          request
              .goodnessBootstrap()
              .filter(wanted -> fit.status() != Status.UNBOUNDED && entry.goodness().isPresent())
              .map(wanted -> wanted.withProgress(bar::advance).goodnessOfFit(fit));
    }
    for (int i = 0; i < fit.values().length; i++) {
      IntervalEstimate estimate = parameter(fit, i, replicates);
      parameters.add(estimate);
      if (fit.beyondDoubles().contains(estimate.name())) {
        IntervalEstimate log = parameter(fit.inLogs().orElseThrow(), i, Optional.empty());
        remarks.add(
            "In this unit no double holds %s, so the tables give its logarithm: %s = %s."
                .formatted(estimate.name(), log.name(), Numbers.exact(log.value())));
        estimate = log;
      }
      shownParameters.add(estimate);
    }
    remarkOnWeakness();
    for (double x : request.times()) {
      predict(
          "survival", x, model -> model.survival(x), limits -> limits.survival(x, request.level()));
    }
    for (double p : request.probabilities()) {
      predict(
          "quantile", p, model -> model.quantile(p), limits -> limits.quantile(p, request.level()));
    }
    remarkOnOpenEnds();
    remarkOnGaps();
  }

  Comparison.Entry entry() {
    return entry;
  }

  /** Returns the fit of the model that this one tends to, with nothing but its standard errors. */
  Optional<FitAnalysis> limit() {
    return limit;
  }

  Fit fit() {
    return fit;
  }

  List<IntervalEstimate> parameters() {
    return parameters;
  }

  /** Returns the parameters, with its logarithm in the place of any that no double holds. */
  List<IntervalEstimate> shownParameters() {
    return shownParameters;
  }

  List<IntervalEstimate> predictions() {
    return predictions;
  }

  Optional<Replicates> replicates() {
    return replicates;
  }

  Optional<Bootstrap.PValues> pValues() {
    return pValues;
  }

  /** Returns sentences on what is missing from the results, or in doubt. */
  List<String> remarks() {
    return remarks;
  }

  boolean isFixed(String parameter) {
    return fit.fixed().containsKey(parameter);
  }

  double bootstrapError(String parameter) {
    return replicates
        .filter(all -> fit.freeParameters().contains(parameter))
        .map(all -> all.standardError(parameter))
        .orElse(Double.NaN);
  }

  double goodness(ToDoubleFunction<GoodnessOfFit> statistic) {
    return entry.goodness().map(statistic::applyAsDouble).orElse(Double.NaN);
  }

  double kaplanMeierDistance() {
    return kaplanMeierDistance;
  }

  private double distanceFrom(SurvivalCurve curve) {
    try {
      return curve.distanceTo(fit.distribution());
    } catch (ComputationException e) {
      remarks.add("Its distance from the Kaplan-Meier curve could not be computed.");
      return Double.NaN;
    }
  }

  private IntervalEstimate parameter(Fit of, int index, Optional<Replicates> refits) {
    Parameter range = of.model().parameters().get(index);
    String name = range.name();
    Map<Route, ConfidenceInterval> intervals = new EnumMap<>(Route.class);
    double error = of.standardErrors().map(errors -> errors.get(name)).orElse(Double.NaN);
    if (!Double.isNaN(error)) {
      Wald.of(of)
          .ifPresent(limits -> intervals.put(Route.WALD, limits.parameter(name, request.level())));
    }
    if (of.freeParameters().contains(name)) {
      if (request.profile() && Profile.existsFor(of)) {
        intervals.put(Route.PROFILE, Profile.of(of, name).interval(request.level()));
      }
      refits.ifPresent(all -> intervals.put(Route.BOOTSTRAP, all.parameter(name, request.level())));
    }
    return new IntervalEstimate(name, Double.NaN, of.values()[index], error, range, intervals);
  }

  private void predict(
      String name,
      double at,
      ToDoubleFunction<Distribution> property,
      Function<Wald, ConfidenceInterval> delta) {
    Map<Route, ConfidenceInterval> intervals = new EnumMap<>(Route.class);
    double value = Double.NaN;
    try {
      value = property.applyAsDouble(fit.distribution());
      wald.ifPresent(limits -> intervals.put(Route.WALD, delta.apply(limits)));
      replicates.ifPresent(
          all -> intervals.put(Route.BOOTSTRAP, all.interval(property, request.level())));
    } catch (ComputationException e) {
      remarks.add(
          "The " + name + " at " + Numbers.exact(at) + " is incomplete: " + e.getMessage() + ".");
    }
    predictions.add(new IntervalEstimate(name, at, value, Double.NaN, ANY_NUMBER, intervals));
  }

  private void remarkOnWeakness() {
    if (!fit.weak().isEmpty()) {
      remarks.add(
          "The data barely determine %s (weak), and Wald intervals say little there. Consider a sub-model%s%s."
              .formatted(
                  String.join(", ", fit.weak()),
                  fit.model().inner().map(inner -> " such as " + inner).orElse(", by --fix"),
                  request.profile() || !Profile.existsFor(fit)
                      ? ""
                      : ", or --profile for better intervals"));
    }
  }

  private void remarkOnOpenEnds() {
    List<String> ends = new ArrayList<>();
    for (IntervalEstimate estimate : parameters) {
      ConfidenceInterval interval = estimate.intervals().get(Route.PROFILE);
      if (interval != null && (interval.lowerOpen() || interval.upperOpen())) {
        String side =
            !interval.upperOpen() ? "below" : interval.lowerOpen() ? "on either side" : "above";
        ends.add(estimate.name() + " " + side);
      }
    }
    if (!ends.isEmpty()) {
      remarks.add(
          "As far as it can be followed, the profile likelihood does not bound "
              + String.join(", ", ends)
              + ".");
    }
  }

  private void remarkOnGaps() {
    if (request.profile() && !Profile.existsFor(fit)) {
      remarks.add("Profile intervals need a regular fit by ml.");
    }
    if (request.resamples() > 0 && replicates.isEmpty()) {
      remarks.add("A bootstrap of the estimates needs a regular fit.");
    }
    if (request.resamples() == 0
        && wald.isEmpty()
        && fit.status().isRegular()
        && !fit.freeParameters().isEmpty()) {
      remarks.add("There are no asymptotic standard errors here; --bootstrap B gives some.");
    }
    if (fit.sample().isComplete() && entry.goodness().isEmpty()) {
      remarks.add("Its goodness of fit could not be computed.");
    }
    replicates.ifPresent(this::remarkOnReplicates);
    pValues
        .filter(all -> all.failed() > 0)
        .ifPresent(
            all ->
                remarks.add(
                    all.failed()
                        + " of the samples for the p-values could not be fitted, and were left out."));
  }

  private void remarkOnReplicates(Replicates all) {
    if (all.failed() + all.atBoundary() > 0) {
      remarks.add(
          "Of %s bootstrap refits, %s failed and were left out; %s found no regular optimum, and count in the intervals but not in the standard errors."
              .formatted(all.replications(), all.failed(), all.atBoundary()));
    }
    if (parameters.stream()
        .map(estimate -> estimate.intervals().get(Route.BOOTSTRAP))
        .anyMatch(interval -> interval != null && Double.isNaN(interval.lower()))) {
      remarks.add("There are too few bootstrap refits for an interval at this level.");
    }
  }
}
