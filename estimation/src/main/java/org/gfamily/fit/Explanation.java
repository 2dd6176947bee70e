package org.gfamily.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.search.BoundaryPath;
import org.gfamily.internal.search.BoundaryPath.Runaway;
import org.gfamily.internal.search.Maximum;
import org.gfamily.internal.search.SearchResult;
import org.gfamily.internal.text.Numbers;

/** Puts a fit's status into words. */
record Explanation(Problem problem, Sample sample, SearchResult findings) {
  private static final double TOUCHING = 1e-6;
  private static final int DIGITS = 4;
  private static final int HEIGHT_DIGITS = 8;

  String of(Status status) {
    if (problem.space().dimension() == 0) {
      return "No parameter is free, so nothing was estimated.";
    }
    return switch (status) {
      case INTERIOR ->
          problem.criterion().matchesMoments()
              ? "The model's moments equal the sample's."
              : "%s; nothing %s was found.%s%s"
                  .formatted(
                      isCorner() ? "A " + optimum() : "A regular " + optimum(),
                      better(),
                      rival(),
                      corner());
      case LOCAL -> local() + corner() + missingWitness();
      case BOUNDARY -> boundary() + cause();
      case UNBOUNDED ->
          "There is no maximum: %s. The estimates are only the best point reached%s.%s%s"
              .formatted(
                  behaviour(findings.spike().orElseThrow()),
                  beyond().spike().isEmpty()
                      ? ", on another path, where " + behaviour(beyond())
                      : "",
                  cause(),
                  missingWitness());
      case UNIDENTIFIED -> unidentified();
    };
  }

  private String local() {
    String best = "The best " + (isCorner() ? "" : "regular ") + optimum();
    if (beyond().spike().isPresent()) {
      return "%s, and the one to use. %s also grows without bound%s, but only by a spike on the observation %s, which does not spoil this fit."
          .formatted(best, capitalized(objective()), where(beyond()), observation(beyond()));
    }
    return "%s, but %s. That fits the data better, so treat these estimates with caution.%s"
        .formatted(
            best,
            behaviour(beyond()),
            findings
                .spike()
                .map(
                    path ->
                        " (It also grows without bound by a spike on the observation %s, which does not matter.)"
                            .formatted(observation(path)))
                .orElse(""));
  }

  private boolean isCorner() {
    return findings.maximum().filter(top -> !top.breaks().isEmpty()).isPresent();
  }

  private String corner() {
    if (!isCorner()) {
      return "";
    }
    Maximum top = findings.maximum().orElseThrow();
    return " It is a corner, with %s %s, so there is no standard error for %s."
        .formatted(
            top.breaks().size() == 1
                ? "a break of the model on the observation"
                : "breaks of the model on the observations",
            listed(top.breaks().stream().map(Numbers::exact).toList()),
            top.covariance().isEmpty()
                ? "any parameter"
                : listed(top.placing().stream().map(i -> range(i).name()).toList()));
  }

  private String missingWitness() {
    return findings.witness().isEmpty() && problem.criterion() == Criterion.ML
        ? " A witness would take too long to write down and confirm."
        : "";
  }

  private static String observation(BoundaryPath path) {
    return Numbers.exact(path.spike().orElseThrow());
  }

  private static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private String boundary() {
    if (beyond().end().outcome() == Climb.Outcome.EDGE) {
      return "The %s is at an edge, where standard errors do not apply: an end of the support meets an observation."
          .formatted(optimum());
    }
    List<Runaway> runaways = beyond().runaways();
    double[] values = beyond().end().values();
    if (!runaways.isEmpty()
        && runaways.stream().allMatch(runaway -> values[runaway.parameter()] == runaway.limit())) {
      return "The %s is at an edge, where standard errors do not apply: %s."
          .formatted(optimum(), listed(runaways.stream().map(this::atEdge).toList()));
    }
    String lack =
        problem.criterion().matchesMoments()
            ? "No parameter values were found at which the model's moments equal the sample's"
            : "No regular " + optimum() + " was found";
    return "%s: %s. The estimates are the best point reached.".formatted(lack, behaviour(beyond()));
  }

  private String unidentified() {
    List<String> names = findings.inseparable().stream().map(i -> range(i).name()).toList();
    String ridge =
        names.size() == 1
            ? "The data say nothing about %s: other values of it fit equally well. Fix it."
            : "The data cannot separate %s: other combinations of them fit equally well, and the"
                + " estimates are one of many. Fix one of them.";
    return ridge.formatted(listed(names))
        + findings
            .beyond()
            .filter(path -> !path.runaways().isEmpty())
            .map(path -> " Besides, " + behaviour(path) + ".")
            .orElse("");
  }

  private String rival() {
    return findings
        .rival()
        .map(
            path ->
                " But a path on which %s was still rising, at %s, where double precision ended; it may lead higher."
                    .formatted(limits(path), height(path)))
        .orElse("");
  }

  /** Says how far the objective goes where it has no regular maximum, and along which path. */
  private String behaviour(BoundaryPath path) {
    if (path.spike().isPresent()) {
      return "%s grows without bound%s, with the density spiking on the observation %s"
          .formatted(objective(), where(path), observation(path));
    }
    return "%s %s to %s%s%s"
        .formatted(
            objective(),
            maximizes() ? "rises" : "falls",
            height(path),
            where(path),
            path.runaways().isEmpty() && !problem.criterion().matchesMoments()
                ? obstacle(path.end())
                : "");
  }

  private String height(BoundaryPath path) {
    double height = problem.criterion().conventional(path.end().height(), sample.totalWeight());
    return Numbers.rounded(height, HEIGHT_DIGITS);
  }

  private String where(BoundaryPath path) {
    if (!path.runaways().isEmpty()) {
      return " as " + limits(path);
    }
    // A path that was followed beyond doubles has no last point here.
    return Double.isFinite(path.end().height())
        ? " at " + point(path.end().values())
        : " as an end of the support nears the data";
  }

  private String limits(BoundaryPath path) {
    return listed(path.runaways().stream().map(this::limit).toList());
  }

  private String limit(Runaway runaway) {
    String name = range(runaway.parameter()).name();
    if (Double.isInfinite(runaway.limit())) {
      return name + " goes to " + (runaway.limit() > 0 ? "infinity" : "minus infinity");
    }
    return name + " goes to " + Numbers.exact(runaway.limit());
  }

  private String atEdge(Runaway runaway) {
    Parameter range = range(runaway.parameter());
    boolean ofRange = runaway.limit() == range.lower() || runaway.limit() == range.upper();
    return "%s = %s %s"
        .formatted(
            range.name(),
            Numbers.exact(runaway.limit()),
            ofRange ? "is at the end of its range" : "ends the support at an observation");
  }

  private String point(double[] values) {
    return String.join(
        ", ",
        IntStream.of(problem.space().free())
            .mapToObj(
                i ->
                    range(i).name()
                        + " = "
                        + Numbers.rounded(
                            values[i],
                            Numbers.digitsWithin(
                                values[i], DIGITS, range(i).lower(), range(i).upper())))
            .toList());
  }

  /** Says why a climb ended although no parameter runs off. */
  private String obstacle(Climb end) {
    boolean moves = problem.composition().lower().moves() || problem.composition().upper().moves();
    return moves && touchesData(problem.model().distribution(end.values()))
        ? ", where an end of the support meets an observation"
        : ", where the Hessian is singular or the precision runs out";
  }

  private boolean touchesData(Distribution fitted) {
    double margin = TOUCHING * (fitted.upperQuantile(0.25) - fitted.quantile(0.25));
    return sample.observations().stream()
        .anyMatch(
            row ->
                row.right() - fitted.lowerBound() < margin
                    || fitted.upperBound() - row.left() < margin);
  }

  /** Names the feature of the data that leaves a likelihood with no maximum, if there is one. */
  private String cause() {
    List<Observation> rows = sample.observations();
    double earliestEnd = rows.stream().mapToDouble(Observation::right).min().orElseThrow();
    double latestStart = rows.stream().mapToDouble(Observation::left).max().orElseThrow();
    if (latestStart > earliestEnd) {
      return "";
    }
    if (Double.isInfinite(earliestEnd) || Double.isInfinite(latestStart)) {
      return " Every observation is censored on the same side.";
    }
    return sample.censoredCount() == 0
        ? " The sample has only one distinct value."
        : " The data do not rule out that every unit failed at " + Numbers.exact(earliestEnd) + ".";
  }

  private String objective() {
    return switch (problem.criterion()) {
      case ML -> "the log-likelihood";
      case MPS -> "the mean log spacing";
      case MOMENTS, LMOMENTS -> "the mismatch";
      default -> "the distance";
    };
  }

  private boolean maximizes() {
    return problem.criterion().isLikelihood();
  }

  private String optimum() {
    return maximizes() ? "maximum" : "minimum";
  }

  private String better() {
    return maximizes() ? "higher" : "lower";
  }

  private BoundaryPath beyond() {
    return findings.beyond().orElseThrow();
  }

  private Parameter range(int parameter) {
    return problem.model().parameters().get(parameter);
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
