package org.gfamily.internal.papers;

import java.util.List;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.inference.LikelihoodRatioTest;
import org.gfamily.internal.papers.check.CheckedNumber;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SeriesCheck;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.PrintedStudy;
import org.gfamily.internal.papers.printed.PrintedTest;
import org.gfamily.internal.papers.printed.Transcript;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.verify.Claim;

/**
 * A paper that proposes a distribution. All follow one plan: formulas, a series, a simulation
 * study, and fits against competitors. A subclass adds what is particular to its paper.
 */
public abstract class Paper {
  private final String key;
  private final String authors;
  private final String title;
  private final Model model;
  private final Transcript transcript;

  Paper(String key, String authors, String title, String model) {
    this.key = key;
    this.authors = authors;
    this.title = title;
    this.model = Catalogue.standard().model(model);
    this.transcript = new Transcript(key);
  }

  /** Recomputes the paper. No printed value enters a fit or a simulation as a start. */
  public final Reproduction reproduce(Simulator simulator) {
    List<PrintedFit> rows = transcript.rows("fits", PrintedFit.class);
    List<Refit> fits =
        rows.parallelStream().map(row -> Refit.of(row, fit(row.model(), row.data()))).toList();
    List<SeriesCheck> series =
        rows.parallelStream()
            .filter(row -> row.model().equals(model.name()))
            .map(row -> SeriesCheck.of(model, row, series(row.values())))
            .toList();
    return new Reproduction(
        this,
        transcript.claims().parallelStream().map(Claim::verify).toList(),
        series,
        fits,
        tables(fits),
        simulations(simulator));
  }

  /** Returns the paper's series for the mean, at these parameters of its model. */
  abstract MeanSeries series(double[] values);

  /** Recomputes the tables other than those of the fits and the simulations. */
  List<CheckedTable> tables(List<Refit> fits) {
    return List.of();
  }

  /** Runs each study that the paper tabulates. */
  List<SimulationCheck> simulations(Simulator simulator) {
    return transcript.rows("simulations", PrintedStudy.class).stream()
        .map(printed -> SimulationCheck.of(printed, simulator.run(printed.design(model))))
        .toList();
  }

  /** Repeats the paper's tests of sub-models against its own model. */
  final CheckedTable likelihoodRatioTests(List<Refit> fits) {
    return new CheckedTable(
        "lr_tests",
        "Likelihood-ratio tests against " + model,
        transcript.rows("tests", PrintedTest.class).stream().map(row -> test(row, fits)).toList());
  }

  private CheckedRow test(PrintedTest row, List<Refit> fits) {
    Fit smaller = fitAmong(fits, row.smaller(), row.data());
    Fit larger = fitAmong(fits, model.name(), row.data());
    LikelihoodRatioTest test = LikelihoodRatioTest.between(smaller, larger).orElseThrow();
    CheckedNumber statistic =
        smaller.status() == Status.UNBOUNDED || larger.status() == Status.UNBOUNDED
            ? CheckedNumber.undecided("statistic", row.statistic(), test.statistic())
            : CheckedNumber.exact("statistic", row.statistic(), test.statistic());
    return new CheckedRow(
        row.source(),
        row.smaller() + " on " + row.data(),
        List.of(statistic, CheckedNumber.derived("p", row.p(), test.pValue())),
        test.caveats());
  }

  /** A test may need a fit that the paper's tables leave out. */
  private static Fit fitAmong(List<Refit> fits, String model, String data) {
    return fits.stream()
        .filter(row -> row.printed().model().equals(model) && row.printed().data().equals(data))
        .map(Refit::fit)
        .findFirst()
        .orElseGet(() -> fit(model, data));
  }

  private static Fit fit(String model, String data) {
    return Estimator.maximumLikelihood()
        .fit(Catalogue.standard().model(model), Transcript.sample(data));
  }

  /** Returns the parameters at which a report draws the model. */
  public abstract FigureParameters illustration();

  /** Returns the word that names the paper on the command line. */
  public final String key() {
    return key;
  }

  /** Returns the authors, and the year if the text has one. */
  public final String authors() {
    return authors;
  }

  /** Returns the title. */
  public final String title() {
    return title;
  }

  /** Returns the model that the paper proposes. */
  public final Model model() {
    return model;
  }

  /** Returns sentences on how unclear parts of its tables were read. */
  public final List<String> notes() {
    return transcript.rows("notes", String.class);
  }

  final Transcript transcript() {
    return transcript;
  }
}
