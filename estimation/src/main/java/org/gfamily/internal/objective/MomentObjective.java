package org.gfamily.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.internal.piecewise.Functional;
import org.gfamily.internal.piecewise.MomentFunctions;

/**
 * Minus n times the squared mismatch between a model's first moments or L-moments and a sample's,
 * one for each free parameter. It is 0 where the equations of the method hold. Immutable.
 */
public final class MomentObjective implements Objective {
  /** The sum of squared standardized mismatches below which the equations count as solved. */
  private static final double SOLVED = 1e-14;

  private final MomentFunctions moments;
  private final List<Functional> functionals;
  private final double size;

  /** What each of the model's moments is divided by: a power of the sample's scale. */
  private final double[] divisors;

  /** The mismatch and its derivatives in the divided moments. */
  private final PointEvaluator mismatch;

  /** Takes exact values, in any order. */
  public MomentObjective(Problem problem, double[] values) {
    int order = Math.max(1, problem.space().dimension());
    boolean linear = problem.criterion() == Criterion.LMOMENTS;
    double[] targets = SampleMoments.of(problem.criterion(), values, order);
    double scale = targets[1];
    targets[0] /= scale;
    moments = MomentFunctions.of(problem.composition());
    functionals =
        IntStream.rangeClosed(1, order)
            .mapToObj(r -> linear ? Functional.lMoment(r) : Functional.raw(r))
            .toList();
    size = values.length;
    divisors =
        IntStream.rangeClosed(1, order).mapToDouble(r -> Math.pow(scale, linear ? 1 : r)).toArray();
    mismatch = compile(linear, order, targets.length).at(targets);
  }

  private static Program compile(boolean linear, int order, int targetCount) {
    List<Expr> model = variables("moment ", order);
    List<Expr> targets = variables("target ", targetCount);
    List<Expr> residuals = new ArrayList<>(List.of(model.get(0).minus(targets.get(0))));
    if (order > 1) {
      Expr scale = linear ? model.get(1) : Expr.of(Op.SQRT, central(model, 2));
      residuals.add(scale.log());
      for (int r = 3; r <= order; r++) {
        Expr shape =
            linear
                ? model.get(r - 1).over(scale)
                : central(model, r).over(scale.pow(Expr.number(r)));
        residuals.add(shape.minus(targets.get(r - 1)));
      }
    }
    Expr squares = residuals.stream().map(r -> r.times(r)).reduce(Expr.ZERO, Expr::plus);
    return Program.compile(Derivative.upTo(2, squares, model), targets, model);
  }

  private static List<Expr> variables(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> Expr.variable(prefix + i)).toList();
  }

  private static Expr central(List<Expr> raw, int order) {
    Expr total = Expr.ZERO;
    for (int k = 0; k <= order; k++) {
      Expr binomial = Expr.number(CombinatoricsUtils.binomialCoefficient(order, k));
      Expr shift = raw.get(0).negate().pow(Expr.number((long) order - k));
      total = total.plus(binomial.times(shift).times(k == 0 ? Expr.ONE : raw.get(k - 1)));
    }
    return total;
  }

  /** Returns whether the equations hold at a point. */
  public boolean isSolvedAt(double[] values) {
    return trustedValue(values) > -SOLVED * size;
  }

  @Override
  public double size() {
    return size;
  }

  @Override
  public double trustedValue(double[] values) {
    return divided(values, false).map(rows -> -size * outer(rows)[0]).orElse(Double.NaN);
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    Arrays.fill(jet, Double.NaN);
    divided(values, true).ifPresent(rows -> chain(rows, units, jet));
  }

  private void chain(double[][] rows, double[] units, double[] jet) {
    double[] outer = outer(rows);
    jet[0] = -size * outer[0];
    for (int i = 0; i < units.length; i++) {
      jet[1 + i] = -size * units[i] * weighted(outer, rows, 1 + i);
      for (int j = 0; j <= i; j++) {
        int at = Objective.hessianIndex(units.length, i, j);
        double second = weighted(outer, rows, at);
        for (int a = 0; a < rows.length; a++) {
          for (int b = 0; b < rows.length; b++) {
            second +=
                outer[Objective.hessianIndex(rows.length, a, b)] * rows[a][1 + i] * rows[b][1 + j];
          }
        }
        jet[at] = -size * units[i] * second * units[j];
      }
    }
  }

  /** Sums one derivative of each moment, times the mismatch's slope in that moment. */
  private static double weighted(double[] outer, double[][] rows, int derivative) {
    double total = 0;
    for (int a = 0; a < rows.length; a++) {
      total += outer[1 + a] * rows[a][derivative];
    }
    return total;
  }

  private double[] outer(double[][] rows) {
    return mismatch.evaluate(Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
  }

  private Optional<double[][]> divided(double[] values, boolean withDerivatives) {
    return moments
        .at(values, functionals, withDerivatives)
        .map(
            rows ->
                IntStream.range(0, rows.length)
                    .mapToObj(
                        r -> Arrays.stream(rows[r]).map(entry -> entry / divisors[r]).toArray())
                    .toArray(double[][]::new));
  }
}
