package org.gfamily.internal.papers.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gfamily.fit.Method;
import org.gfamily.internal.papers.printed.PrintedNumber;
import org.gfamily.internal.papers.printed.PrintedStudy;
import org.gfamily.study.Statistic;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.Summary;

/**
 * A paper's simulation study, run again. A printed figure agrees with ours if they differ by at
 * most u + 3 s √(1 + m/M): u is the unit of its last digit, s our Monte Carlo standard error from m
 * samples, and M the paper's number of samples. The root is that of the variance of a difference of
 * two independent runs.
 *
 * @param source where the paper reports it
 * @param result the new run
 * @param rows the printed figures beside the new ones; none if the paper only plots them
 */
public record SimulationCheck(String source, StudyResult result, List<CheckedRow> rows) {
  /** A difference counts beyond this many standard errors. */
  private static final double ERRORS = 3;

  /** With more fits than this share left out, ours and the paper's figures are not comparable. */
  private static final double MOST_FAILED = 0.1;

  /** With a larger relative error a few samples make up the MSE, and the error is itself unsure. */
  private static final double UNSTEADY = 0.3;

  /**
   * A test of the statement that the MSE falls as the sample grows.
   *
   * @param first the summary at the smallest size
   * @param last that at the largest
   */
  public record Trend(Summary first, Summary last) {
    /** Returns whether it does, by more than three standard errors of the log of their ratio. */
    public Agreement verdict() {
      double fall = Math.log(first.meanSquaredError().value() / last.meanSquaredError().value());
      double margin = ERRORS * Math.hypot(unsteadiness(first), unsteadiness(last));
      return fall > margin
          ? Agreement.AGREES
          : fall < -margin ? Agreement.DIFFERS : Agreement.UNDECIDED;
    }
  }

  /** Compares a run with a printed table. */
  public static SimulationCheck of(PrintedStudy printed, StudyResult result) {
    List<CheckedRow> rows = new ArrayList<>();
    for (PrintedStudy.Cell cell : printed.cells()) {
      Summary summary = result.summary(cell.n(), Method.MAXIMUM_LIKELIHOOD, cell.parameter());
      rows.add(row(printed, cell, summary));
    }
    return new SimulationCheck(printed.source(), result, List.copyOf(rows));
  }

  /** Returns a run of a study that the paper shows only as figures. */
  public static SimulationCheck ofFigures(String source, StudyResult result) {
    return new SimulationCheck(source, result, List.of());
  }

  /** Returns a trend for each method and parameter. */
  public List<Trend> trends() {
    Study study = result.study();
    int largest = Collections.max(study.sizes());
    return result.summaries().stream()
        .filter(first -> first.size() == Collections.min(study.sizes()))
        .map(first -> new Trend(first, result.summary(largest, first.method(), first.parameter())))
        .toList();
  }

  private static CheckedRow row(PrintedStudy printed, PrintedStudy.Cell cell, Summary summary) {
    boolean impossible = isImpossible(cell.values(), summary.truth());
    List<CheckedNumber> checks = new ArrayList<>();
    cell.values()
        .forEach(
            (key, value) -> {
              Statistic ours = statistic(key, summary);
              Agreement verdict =
                  impossible
                      ? Agreement.DIFFERS
                      : compare(value, printed.replications(), ours, summary);
              checks.add(
                  new CheckedNumber(key, value, ours.value(), ours.standardError(), verdict));
            });
    return new CheckedRow(
        printed.source(),
        "n = " + cell.n() + ", " + cell.parameter(),
        checks,
        impossible ? List.of("The printed RMSE is impossible: 0, or below the bias.") : List.of());
  }

  /** The paper's run had a Monte Carlo error too: ours, scaled to its number of samples. */
  private static Agreement compare(
      PrintedNumber value, int replications, Statistic ours, Summary all) {
    double error = ours.standardError() * Math.sqrt(1 + (double) all.used() / replications);
    boolean comparable =
        all.failed() <= MOST_FAILED * (all.used() + all.failed()) && unsteadiness(all) <= UNSTEADY;
    if (!comparable) {
      return Agreement.UNDECIDED;
    }
    return Math.abs(ours.value() - value.value()) <= value.unit() + ERRORS * error
        ? Agreement.AGREES
        : Agreement.DIFFERS;
  }

  private static boolean isImpossible(Map<String, PrintedNumber> values, double truth) {
    PrintedNumber mean = values.get("mean");
    PrintedNumber rmse = values.get("rmse");
    return mean != null
        && rmse != null
        && (rmse.value() == 0
            || Math.abs(mean.value() - truth) - mean.unit() > rmse.value() + rmse.unit());
  }

  private static double unsteadiness(Summary summary) {
    return summary.meanSquaredError().standardError() / summary.meanSquaredError().value();
  }

  private static Statistic statistic(String key, Summary summary) {
    return switch (key) {
      case "mean" -> summary.mean();
      case "bias" -> summary.bias();
      case "mse" -> summary.meanSquaredError();
      case "rmse" -> summary.rootMeanSquaredError();
      case "mre" -> summary.meanRelativeEstimate();
      default -> throw new IllegalArgumentException("no statistic " + key);
    };
  }
}
