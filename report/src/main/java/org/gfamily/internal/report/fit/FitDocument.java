package org.gfamily.internal.report.fit;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gfamily.empirical.SurvivalCurve;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.fit.Status;
import org.gfamily.inference.Comparison;
import org.gfamily.inference.LikelihoodRatioTest;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.internal.report.plot.FitFigures;

/**
 * Puts the results of {@code fit} in reading order, each table with the sentences that it needs.
 */
public final class FitDocument {
  /** The most characters of a witness that are shown to people. */
  private static final int LONGEST_WITNESS = 160;

  private final DataSet data;
  private final List<SkippedFit> skipped;
  private final InferenceRequest request;
  private final boolean hasKaplanMeier;
  private final List<FitAnalysis> analyses;
  private final List<FitAnalysis> ranked;
  private final List<LikelihoodRatioTest> tests;
  private final FitTables tables;

  /** Compares the fits, and infers from each what the request asks for. */
  public FitDocument(
      DataSet data,
      List<Fit> fits,
      List<SkippedFit> skipped,
      InferenceRequest request,
      Progress.Display display) {
    this.data = data;
    this.skipped = List.copyOf(skipped);
    this.request = request;
    Comparison comparison = Comparison.of(fits, request.measure());
    hasKaplanMeier = !data.sample().isComplete() && !SurvivalCurve.hasIntervals(data.sample());
    Optional<SurvivalCurve> kaplanMeier =
        hasKaplanMeier ? Optional.of(SurvivalCurve.of(data.sample())) : Optional.empty();
    analyses =
        comparison.entries().stream()
            .map(entry -> new FitAnalysis(entry, kaplanMeier, request, display))
            .toList();
    ranked =
        analyses.stream()
            .sorted(Comparator.comparingInt(analysis -> analysis.entry().rank()))
            .toList();
    tests = comparison.likelihoodRatioTests();
    tables = new FitTables(ranked, request);
  }

  /** Returns the names of the tables that the document can have with this request. */
  public static List<String> tableNames(InferenceRequest request) {
    List<String> names =
        new ArrayList<>(
            List.of(
                "fits", "ranking", "estimates", "covariance", "goodness", "lr_tests", "limits"));
    if (!request.times().isEmpty() || !request.probabilities().isEmpty()) {
      names.add("predictions");
    }
    if (request.simulations() > 0) {
      names.add("goodness_p");
    }
    return names;
  }

  /** Returns the document, laid out for a format. */
  public Document document(Format format) {
    Document.Builder document = Document.builder("Fits to " + data.source());
    document.dataTable(tables.everything()).paragraph(data.description());
    data.caution().ifPresent(document::note);
    skipped.forEach(fit -> document.note(fit.sentence()));
    addRanking(document);
    addEstimates(document, format);
    addGoodness(document);
    addTests(document);
    List<Fit> fits = ranked.stream().map(FitAnalysis::fit).toList();
    document.inReport(page -> page.heading("Figures").figures(() -> FitFigures.all(fits, data)));
    return document.build(
        FitJson.of(data, analyses, tests, request)
            .put("skipped", skipped.stream().map(SkippedFit::json).toList()));
  }

  private void addRanking(Document.Builder document) {
    document.table(tables.ranking());
    for (FitAnalysis analysis : ranked) {
      Fit fit = analysis.fit();
      if (fit.status() != Status.INTERIOR) {
        String mark = fit.status().isRegular() ? "" : FitTables.MARK + " ";
        document.note(
            mark
                + label(fit)
                + ", status "
                + fit.status().code()
                + ": "
                + fit.message()
                + witness(fit)
                + limit(fit));
      }
    }
    if (ranked.stream().anyMatch(analysis -> !analysis.fit().status().isRegular())) {
      document.paragraph(
          "A fit marked "
              + FitTables.MARK
              + " is not regular: it has no standard errors, and its criteria are only a guide.");
    }
    if (ranked.stream()
        .anyMatch(analysis -> analysis.fit().method() != Method.MAXIMUM_LIKELIHOOD)) {
      document.paragraph(
          "The log-likelihood and the criteria are taken at each fit's estimates, though only ml maximizes them.");
    }
  }

  private static String witness(Fit fit) {
    return fit.witness()
        .map(
            witness -> {
              String values = Joiner.on(", ").withKeyValueSeparator(" = ").join(witness.values());
              String height = String.format(Locale.ROOT, "%.4f", witness.logLikelihood());
              return values.length() > LONGEST_WITNESS
                  ? " The JSON has a witness, with log-likelihood " + height + "."
                  : " A witness, with log-likelihood " + height + ", is " + values + ".";
            })
        .orElse("");
  }

  private static String limit(Fit fit) {
    return fit.limit()
        .map(
            limit ->
                " Its limit is the simpler model "
                    + limit.model()
                    + ", which reaches the same height; use that fit, given below.")
        .orElse("");
  }

  private void addEstimates(Document.Builder document, Format format) {
    document.table(tables.estimates(format == Format.LATEX || format == Format.MARKDOWN));
    if (ranked.stream().anyMatch(analysis -> analysis.limit().isPresent())) {
      document.table(tables.limits());
    } else {
      document.dataTable(tables.limits());
    }
    if (!ranked.get(0).predictions().isEmpty()) {
      document.table(tables.predictions());
    }
    if (ranked.stream().anyMatch(analysis -> analysis.replicates().isPresent())) {
      document.paragraph(
          "The bootstrap drew %s samples from the %s, with seed %s; its intervals are percentiles."
              .formatted(
                  request.resamples(),
                  request.parametric() ? "fitted model" : "data",
                  request.seed()));
    }
    for (FitAnalysis analysis : ranked) {
      if (hasWarningBesidesStatus(analysis.fit())) {
        document.note(label(analysis.fit()) + ": " + analysis.fit().message());
      }
      if (!analysis.remarks().isEmpty()) {
        document.note(label(analysis.fit()) + ": " + String.join(" ", analysis.remarks()));
      }
    }
    if (request.covariance()) {
      document.table(tables.covariances());
    } else {
      document.dataTable(tables.covariances());
    }
  }

  private static boolean hasWarningBesidesStatus(Fit fit) {
    boolean lacksErrors =
        fit.method() == Method.MAXIMUM_LIKELIHOOD
            && fit.standardErrors().map(Map::size).orElse(0) < fit.freeParameters().size();
    return fit.mayBeLocal()
        || (fit.status() == Status.INTERIOR
            && (lacksErrors || Double.isInfinite(fit.logLikelihood())));
  }

  private void addGoodness(Document.Builder document) {
    if (hasKaplanMeier) {
      document.table(
          tables.statistics("goodness", "Goodness of fit", FitStatistic.CENSORED_GOODNESS));
      document.paragraph(
          "This is the greatest gap between the fitted survival function and the Kaplan-Meier curve."
              + " It has no p-value, and the other statistics need uncensored, untruncated, unweighted data.");
      return;
    }
    if (!data.sample().isComplete()) {
      document.paragraph(
          "Goodness-of-fit statistics are left out, as there are none for left- or interval-censored data.");
      return;
    }
    document.table(tables.statistics("goodness", "Goodness of fit", FitStatistic.GOODNESS));
    boolean exact =
        ranked.stream()
            .flatMap(analysis -> analysis.entry().goodness().stream())
            .anyMatch(goodness -> goodness.ksExact());
    document.paragraph(
        "The %s KS p-value ignores that parameters were estimated, which makes it too large."
            .formatted(exact ? "exact" : "asymptotic"));
    if (request.simulations() > 0) {
      String caption =
          "Bootstrap p-values, from %s simulated samples with seed %s"
              .formatted(request.simulations(), request.seed());
      document.table(tables.statistics("goodness_p", caption, FitStatistic.P_VALUES));
    }
  }

  private void addTests(Document.Builder document) {
    if (tests.isEmpty()) {
      document.dataTable(FitTables.tests(tests));
    } else {
      document.table(FitTables.tests(tests));
    }
    for (LikelihoodRatioTest test : tests) {
      if (!test.caveats().isEmpty()) {
        document.note(
            test.smaller().model()
                + " against "
                + test.larger().model()
                + ": "
                + String.join(" ", test.caveats()));
      }
    }
  }

  private String label(Fit fit) {
    return fit.model().name() + (tables.mixesMethods() ? " by " + fit.method().code() : "");
  }
}
