package org.gfamily.internal.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gfamily.fit.Fit;
import org.gfamily.inference.LikelihoodRatioTest;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.fit.IntervalEstimate.Route;
import org.gfamily.internal.text.Numbers;

/** The tables of {@code fit}, with the best fit first in each. */
final class FitTables {
  /** Follows the name of a model whose fit is not regular. */
  static final String MARK = "*";

  /** A column, and how to fill it from the subject of a row. */
  private record Column<T>(String key, Cell heading, Function<T, Cell> cell) {
    Column(String key, String heading, Function<T, Cell> cell) {
      this(key, Cell.text(heading), cell);
    }
  }

  private record Line(FitAnalysis analysis, IntervalEstimate estimate) {}

  private record Limit(FitAnalysis of, FitAnalysis limit, IntervalEstimate estimate) {}

  private record Pair(FitAnalysis analysis, String first, String second, double covariance) {}

  private final List<FitAnalysis> ranked;
  private final InferenceRequest request;

  FitTables(List<FitAnalysis> ranked, InferenceRequest request) {
    this.ranked = ranked;
    this.request = request;
  }

  boolean mixesMethods() {
    return ranked.stream().map(analysis -> analysis.fit().method()).distinct().count() > 1;
  }

  /** Returns one row a fit with everything in it, for CSV. */
  Table everything() {
    List<Column<FitAnalysis>> columns = new ArrayList<>();
    columns.add(new Column<>("model", "Model", analysis -> model(analysis.fit())));
    columns.add(
        new Column<>("method", "Method", analysis -> Cell.text(analysis.fit().method().code())));
    columns.add(new Column<>("rank", "Rank", analysis -> Cell.integer(analysis.entry().rank())));
    columns.add(status());
    add(columns, FitStatistic.CRITERIA);
    columns.add(
        new Column<>(
            "best_loglik",
            "Best log-lik.",
            analysis -> Cell.number(analysis.fit().bestLogLikelihood())));
    add(columns, FitStatistic.GOODNESS);
    add(
        columns,
        ranked.get(0).fit().sample().isComplete() ? List.of() : FitStatistic.CENSORED_GOODNESS);
    add(columns, request.simulations() > 0 ? FitStatistic.P_VALUES : List.of());
    List<String> taken = columns.stream().map(Column::key).toList();
    for (String name :
        ranked.stream()
            .flatMap(analysis -> analysis.fit().estimates().keySet().stream())
            .distinct()
            .toList()) {
      String key = taken.contains(name) ? "parameter_" + name : name;
      columns.add(new Column<>(key, Cell.symbol(name), analysis -> withError(analysis, name)));
    }
    return table("fits", "", 1, columns, ranked);
  }

  Table ranking() {
    List<Column<FitAnalysis>> columns = new ArrayList<>();
    columns.add(new Column<>("rank", "Rank", analysis -> Cell.integer(analysis.entry().rank())));
    columns.addAll(identity(Function.identity()));
    int keys = columns.size();
    columns.add(status());
    add(columns, FitStatistic.CRITERIA);
    String method = mixesMethods() ? "" : " by " + ranked.get(0).fit().method().description();
    String measure =
        switch (request.measure()) {
          case AICC -> "AICc";
          case LOGLIK -> "log-likelihood";
          case W_STAR -> "W*";
          case A_STAR -> "A*";
          default -> request.measure().name();
        };
    return table(
        "ranking",
        ranked.size() == 1 ? "Fit" + method : "Fits" + method + ", ranked by " + measure,
        keys,
        columns,
        ranked);
  }

  /** Returns the parameters, with standard errors in parentheses or in a column of their own. */
  Table estimates(boolean parentheses) {
    List<Line> lines = lines(FitAnalysis::shownParameters);
    List<Column<Line>> columns = identity(Line::analysis);
    columns.add(
        new Column<>("parameter", "Parameter", line -> Cell.symbol(line.estimate().name())));
    int keys = columns.size();
    if (parentheses) {
      columns.add(
          new Column<>(
              "estimate",
              "Estimate (SE)",
              line -> markedIfFixed(line, withError(line.estimate()))));
    } else {
      columns.add(
          new Column<>(
              "estimate", "Estimate", line -> markedIfFixed(line, line.estimate().valueCell())));
      columns.add(new Column<>("se", "SE", line -> line.estimate().errorCell()));
    }
    if (request.resamples() > 0) {
      columns.add(
          new Column<>(
              "bootstrap_se",
              "Bootstrap SE",
              line -> Cell.number(line.analysis().bootstrapError(line.estimate().name()), 4)));
    }
    addIntervals(columns, lines);
    return table("estimates", "Estimates and standard errors", keys, columns, lines);
  }

  /** Returns the fits of the models that boundary fits tend to. */
  Table limits() {
    List<Limit> rows = new ArrayList<>();
    for (FitAnalysis analysis : ranked) {
      analysis
          .limit()
          .ifPresent(
              limit ->
                  limit
                      .shownParameters()
                      .forEach(estimate -> rows.add(new Limit(analysis, limit, estimate))));
    }
    List<Column<Limit>> columns = identity(Limit::of);
    columns.add(new Column<>("limit", "Limit", row -> model(row.limit().fit())));
    FitStatistic.CRITERIA.stream()
        .limit(2)
        .forEach(
            statistic ->
                columns.add(
                    new Column<>(
                        statistic.key(), statistic.heading(), row -> statistic.cell(row.limit()))));
    columns.add(new Column<>("parameter", "Parameter", row -> Cell.symbol(row.estimate().name())));
    int keys = columns.size();
    columns.add(new Column<>("estimate", "Estimate (SE)", row -> withError(row.estimate())));
    return table("limits", "Fits of the limits", keys, columns, rows);
  }

  Table predictions() {
    List<Line> lines = lines(FitAnalysis::predictions);
    List<Column<Line>> columns = identity(Line::analysis);
    columns.add(new Column<>("of", "Quantity", line -> Cell.text(line.estimate().name())));
    columns.add(new Column<>("at", "At", line -> Cell.exact(line.estimate().at())));
    int keys = columns.size();
    columns.add(new Column<>("estimate", "Estimate", line -> Cell.number(line.estimate().value())));
    addIntervals(columns, lines);
    return table("predictions", "Survival probabilities and quantiles", keys, columns, lines);
  }

  Table statistics(String name, String caption, List<FitStatistic> statistics) {
    List<Column<FitAnalysis>> columns = identity(Function.identity());
    int keys = columns.size();
    add(columns, statistics);
    return table(name, caption, keys, columns, ranked);
  }

  Table covariances() {
    List<Column<Pair>> columns = identity(Pair::analysis);
    columns.add(new Column<>("first", "Parameter", pair -> Cell.symbol(pair.first())));
    columns.add(new Column<>("second", "With", pair -> Cell.symbol(pair.second())));
    int keys = columns.size();
    columns.add(new Column<>("covariance", "Covariance", pair -> Cell.number(pair.covariance())));
    return table(
        "covariance",
        "Covariances of the estimates",
        keys,
        columns,
        ranked.stream().flatMap(analysis -> pairs(analysis).stream()).toList());
  }

  static Table tests(List<LikelihoodRatioTest> tests) {
    List<Column<LikelihoodRatioTest>> columns =
        List.of(
            new Column<>("null", "Null", test -> model(test.smaller())),
            new Column<>("alternative", "Alternative", test -> model(test.larger())),
            new Column<>(
                "constraints",
                "Hypothesis",
                test -> Cell.text(String.join(", ", test.constraints()))),
            new Column<>("statistic", "LR", test -> Cell.fixed(test.statistic(), 3)),
            new Column<>("df", "df", test -> Cell.integer(test.degreesOfFreedom())),
            new Column<>("p_value", "p", test -> FitStatistic.probability(test.pValue())));
    return table("lr_tests", "Likelihood-ratio tests", 2, columns, tests);
  }

  private static List<Pair> pairs(FitAnalysis analysis) {
    Fit fit = analysis.fit();
    List<String> free = fit.freeParameters();
    List<Pair> pairs = new ArrayList<>();
    fit.covariance()
        .ifPresent(
            matrix -> {
              for (String first : free) {
                for (String second : free.subList(free.indexOf(first), free.size())) {
                  pairs.add(
                      new Pair(
                          analysis,
                          first,
                          second,
                          matrix[fit.model().indexOf(first)][fit.model().indexOf(second)]));
                }
              }
            });
    return pairs;
  }

  private List<Line> lines(Function<FitAnalysis, List<IntervalEstimate>> estimates) {
    return ranked.stream()
        .flatMap(
            analysis ->
                estimates.apply(analysis).stream().map(estimate -> new Line(analysis, estimate)))
        .toList();
  }

  /** Returns the columns that tell the fits apart. */
  private <T> List<Column<T>> identity(Function<T, FitAnalysis> analysis) {
    List<Column<T>> columns = new ArrayList<>();
    columns.add(new Column<>("model", "Model", row -> model(analysis.apply(row).fit())));
    if (mixesMethods()) {
      columns.add(
          new Column<>(
              "method", "Method", row -> Cell.text(analysis.apply(row).fit().method().code())));
    }
    return columns;
  }

  private void addIntervals(List<Column<Line>> columns, List<Line> lines) {
    for (Route route : Route.values()) {
      if (lines.stream().anyMatch(line -> line.estimate().intervals().containsKey(route))) {
        String heading = Numbers.rounded(100 * request.level(), 10) + "% " + route.heading();
        columns.add(
            new Column<>(route.key(), heading, line -> line.estimate().intervalCell(route)));
      }
    }
  }

  private static Column<FitAnalysis> status() {
    return new Column<>("status", "Status", analysis -> Cell.text(analysis.fit().status().code()));
  }

  private static Cell model(Fit fit) {
    Cell name = Cell.text(fit.model().name());
    return fit.status().isRegular() ? name : name.marked(MARK);
  }

  private static Cell withError(FitAnalysis analysis, String parameter) {
    return analysis.parameters().stream()
        .filter(estimate -> estimate.name().equals(parameter))
        .map(FitTables::withError)
        .findAny()
        .orElse(Cell.estimate(Double.NaN, Double.NaN));
  }

  private static Cell withError(IntervalEstimate estimate) {
    return Cell.estimate(estimate.valueCell(), estimate.errorCell());
  }

  private static Cell markedIfFixed(Line line, Cell cell) {
    return line.analysis().isFixed(line.estimate().name()) ? cell.marked(" (fixed)") : cell;
  }

  private static void add(List<Column<FitAnalysis>> columns, List<FitStatistic> statistics) {
    statistics.forEach(
        statistic ->
            columns.add(new Column<>(statistic.key(), statistic.heading(), statistic::cell)));
  }

  private static <T> Table table(
      String name, String caption, int keys, List<Column<T>> columns, List<T> subjects) {
    Table.Builder table = Table.builder(name, caption).keyColumns(keys);
    columns.forEach(column -> table.column(column.key(), column.heading()));
    subjects.forEach(
        subject ->
            table.row(columns.stream().map(column -> column.cell().apply(subject)).toList()));
    return table.build();
  }
}
