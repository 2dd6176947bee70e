package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Interval;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Cholesky;
import org.gfamily.internal.optimize.ParameterSpace;

/**
 * How the parameters of a family that is closed under scaling follow the unit of the data: F(cx;
 * θ(c)) = F(x; θ). Each is multiplied by a power of c, or has a multiple of log c added; the power
 * may be another parameter, as in r x^k.
 *
 * <p>The powers solve x ∂F/∂x + Σ θ_i′(1) ∂F/∂θ_i = 0 at one member, and are checked at another.
 */
record Scaling(List<Rule> rules) {
  private static final double STEP = 1e-5;
  private static final double SIMPLE = 1e-4;

  /**
   * What becomes of one parameter.
   *
   * @param power of c, or the multiple of log c
   * @param times the parameter by which the power is multiplied, or −1
   */
  record Rule(boolean adds, double power, int times) {
    static final Rule NONE = new Rule(false, 0, -1);

    double apply(double value, double[] values, double unit) {
      double full = times < 0 ? power : power * values[times];
      return adds ? value + full * Math.log(unit) : value * Math.pow(unit, full);
    }
  }

  /** Returns the values that go with data multiplied by a unit. */
  double[] apply(double[] values, double unit) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, i -> rules.get(i).apply(values[i], values, unit));
    return scaled;
  }

  /** Returns the scaling of a problem, if it has one of this form that leaves the fixed values. */
  static Optional<Scaling> of(Problem problem) {
    Composition model = problem.composition();
    Program cdf = Program.compile(List.of(model.cdf()), model.variables(), List.of(Layer.X));
    int first = GeneratorParameters.parameterCount(problem);
    ParameterSpace baseline = problem.space().holding(i -> i < first);
    // A generator can supply the scale that a baseline lacks.
    return IntStream.range(-1, first)
        .mapToObj(
            extra -> extra < 0 ? baseline : problem.space().holding(i -> i < first && i != extra))
        .flatMap(movers -> solve(problem, cdf, movers.free()).stream())
        .filter(scaling -> scaling.holds(problem, cdf))
        .findFirst();
  }

  private static Optional<Scaling> solve(Problem problem, Program cdf, int[] movers) {
    double[] values = problem.genericValues(0);
    double[][] normal = new double[movers.length][movers.length];
    double[] slopes = new double[movers.length];
    for (double x : bulk(problem, cdf, values)) {
      double inUnit = difference(step -> cdf.at(values).evaluate(x * (1 + step))[0]);
      double[] row =
          Arrays.stream(movers)
              .mapToDouble(
                  i ->
                      difference(
                          step -> {
                            double[] moved = values.clone();
                            moved[i] += step;
                            return cdf.at(moved).evaluate(x)[0];
                          }))
              .toArray();
      for (int k = 0; k < movers.length; k++) {
        slopes[k] -= row[k] * inUnit;
        for (int m = 0; m < movers.length; m++) {
          normal[k][m] += row[k] * row[m];
        }
      }
    }
    Cholesky cholesky = new Cholesky(movers.length);
    if (!cholesky.factor(normal, movers.length, 0, 1e-14)) {
      return Optional.empty();
    }
    cholesky.solve(slopes, slopes);
    List<Rule> rules = new ArrayList<>(Collections.nCopies(values.length, Rule.NONE));
    for (int k = 0; k < movers.length; k++) {
      rules.set(movers[k], rule(slopes[k], movers[k], values));
    }
    return Optional.of(new Scaling(rules));
  }

  private static double difference(DoubleUnaryOperator function) {
    return (function.applyAsDouble(STEP) - function.applyAsDouble(-STEP)) / (2 * STEP);
  }

  /** Returns the simplest rule under which a parameter has this derivative in log c. */
  private static Rule rule(double slope, int parameter, double[] values) {
    for (int times = -1; times < values.length; times++) {
      for (boolean adds : new boolean[] {false, true}) {
        double halves =
            2 * slope / (adds ? 1 : values[parameter]) / (times < 0 ? 1 : values[times]);
        if (Math.abs(halves - Math.rint(halves)) < SIMPLE) {
          return new Rule(adds, Math.rint(halves) / 2, times);
        }
      }
    }
    return Rule.NONE;
  }

  private boolean holds(Problem problem, Program cdf) {
    double[] values = problem.genericValues(1);
    double[] places = bulk(problem, cdf, values);
    List<Parameter> ranges = problem.model().parameters();
    for (double unit : new double[] {1e-3, 1e3}) {
      double[] scaled = apply(values, unit);
      if (IntStream.range(0, values.length).anyMatch(i -> !ranges.get(i).allows(scaled[i]))
          || !Arrays.stream(places)
              .allMatch(
                  x ->
                      Math.abs(cdf.at(scaled).evaluate(x * unit)[0] - cdf.at(values).evaluate(x)[0])
                          < 1e-9)) {
        return false;
      }
    }
    return places.length > values.length;
  }

  /** Returns places at which the cdf as typed is far enough from 0 and 1 to be accurate. */
  private static double[] bulk(Problem problem, Program cdf, double[] values) {
    Interval support = problem.composition().support(values);
    PointEvaluator member = cdf.at(values);
    return IntStream.rangeClosed(-30, 30)
        .mapToDouble(i -> support.at(0.01 + i / 8.0))
        .filter(x -> Math.abs(member.evaluate(x)[0] - 0.5) < 0.499)
        .toArray();
  }
}
