package org.gfamily.internal.search;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.numeric.precise.WideDecimal;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.supremum.WitnessPoint;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/**
 * A model rewritten in the logs of its bases: the parameters with a range that ends at 1 and that
 * are raised to a power of x, as λ is in λ^(x^a). A change of unit multiplies log λ, which soon
 * takes λ to 1 + 1e-30 or to exp(1e30), where there are no doubles.
 *
 * @param model in which each base λ has become log_λ, in the same place
 * @param bases their places
 */
public record LogBases(Problem declared, Model model, List<Integer> bases) {
  /** Returns the rewritten model, if the baseline has a free parameter that occurs only so. */
  public static Optional<LogBases> of(Problem problem) {
    Layer baseline = problem.composition().innermost();
    int first = GeneratorParameters.parameterCount(problem);
    List<Parameter> parameters = new ArrayList<>(baseline.parameters());
    List<Integer> bases = new ArrayList<>();
    Expr cdf = baseline.cdf();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter range = parameters.get(i);
      Expr base = baseline.variables().get(i);
      boolean endsAtOne = range.lower() == 1 || (range.lower() >= 0 && range.upper() == 1);
      if (endsAtOne && !problem.isFixed(first + i)) {
        Parameter log =
            new Parameter(
                "log_" + range.name(),
                Math.log(range.lower()),
                range.lowerIncluded() && range.lower() > 0,
                Math.log(range.upper()),
                range.upperIncluded());
        Expr rewritten = inLog(cdf, base, Expr.variable(log.name()));
        if (!Graphs.contains(rewritten, base)) {
          cdf = rewritten;
          parameters.set(i, log);
          bases.add(first + i);
        }
      }
    }
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    Layer layer =
        new Layer(
            baseline.name(),
            baseline.kind(),
            ImmutableList.copyOf(parameters),
            cdf,
            baseline.lower(),
            baseline.upper(),
            "",
            "",
            false);
    List<Layer> layers = problem.composition().layers();
    Stream<Layer> own =
        layers.stream().limit(layers.size() - 1L).filter(other -> !other.builtIn()).distinct();
    try {
      Catalogue catalogue =
          Catalogue.standard()
              .withDefinitions(Definitions.write(Stream.concat(own, Stream.of(layer))));
      return Optional.of(new LogBases(problem, catalogue.model(problem.model().name()), bases));
    } catch (InvalidInputException e) {
      // The new name is taken, or an end of the support needs the base itself.
      return Optional.empty();
    }
  }

  private static Expr inLog(Expr cdf, Expr base, Expr log) {
    return Graphs.fold(
        cdf,
        new HashMap<>(Map.of(base.log(), log)),
        (node, args) -> {
          if (node.op() == Op.POWER
              && node.arg(0).equals(base)
              && Graphs.contains(node.arg(1), Layer.X)) {
            return log.times(args.get(1)).exp();
          }
          return args.isEmpty() ? node : Expr.of(node.operation(), args);
        });
  }

  /** Returns values of the declared model as those of the rewritten one. */
  public double[] toLogs(double[] values) {
    double[] logs = values.clone();
    bases.forEach(i -> logs[i] = Math.log(values[i]));
    return logs;
  }

  /**
   * Returns findings for the rewritten model as those for the declared one, in the nearest doubles.
   */
  public SearchResult declared(SearchResult found, Sample sample) {
    UnaryOperator<BoundaryPath> path = inLogs -> inLogs.endingAt(declared(inLogs.end()));
    return new SearchResult(
        found.maximum().map(this::declared),
        found.beyond().map(path),
        found.rival().map(path),
        found.inseparable(),
        found.witness().flatMap(point -> declared(point, sample, found.estimate().height())));
  }

  private Maximum declared(Maximum top) {
    double[] logs = top.climb().values();
    return new Maximum(
        declared(top.climb()),
        top.covariance()
            .map(covariance -> covariance.times(i -> bases.contains(i) ? Math.exp(logs[i]) : 1)),
        top.breaks(),
        top.placing(),
        top.weak());
  }

  private Climb declared(Climb climb) {
    double[] values = climb.values().clone();
    bases.forEach(i -> values[i] = declared.space().axis(i).inside(Math.exp(values[i])));
    return new Climb(values, climb.height(), climb.outcome());
  }

  private Optional<WitnessPoint> declared(WitnessPoint point, Sample sample, double bar) {
    List<WideDecimal> values = new ArrayList<>(point.values());
    for (int i : bases) {
      BigDecimal log = values.get(i).significand();
      int digits =
          WideDecimal.DOUBLE_DIGITS
              + Math.max(log.precision(), log.scale())
              - Math.min(0, values.get(i).exponent().intValue());
      Optional<WideDecimal> base =
          WideDecimal.of(
              values.get(i).formula().exp(), Math.min(digits, PreciseEvaluator.MAX_DIGITS));
      if (base.isEmpty()) {
        return Optional.empty();
      }
      values.set(i, base.get());
    }
    return WitnessPoint.confirmed(SampleLayout.of(declared, sample), values, bar);
  }
}
