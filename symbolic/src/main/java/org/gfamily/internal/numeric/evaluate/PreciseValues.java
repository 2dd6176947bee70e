package org.gfamily.internal.numeric.evaluate;

import java.util.HashMap;
import java.util.Map;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

/** Values and limits at one point, in as many digits as they need. Not thread-safe. */
final class PreciseValues {
  private static final int FIRST_DIGITS = 36;

  /** Once the digits are paid for, the result is made better than the tolerance asks. */
  private static final double MARGIN = 1e-4;

  /** Variables are moved off a removable singularity by 10^-20 at first. */
  private static final int NUDGE_DIGITS = 20;

  private static final int LIMIT_ROUNDS = 6;

  private static final Expr STEP = Expr.variable("step toward a limit");

  private final Map<Expr, Double> point;
  private final PreciseEvaluator evaluator;

  PreciseValues(Map<Expr, Double> point) {
    this.point = point;
    evaluator = PreciseEvaluator.atDoubles(point, FIRST_DIGITS);
  }

  /** Returns the value, or at a singular point the limit; NaN if neither can be settled. */
  double value(Expr expr, Tolerance tolerance) {
    Ball ball = evaluator.refine(expr, candidate -> meets(candidate, tolerance));
    if (meets(ball, tolerance)) {
      return ball.doubleValue();
    }
    if (ball.kind() != Ball.Kind.UNDEFINED) {
      return Double.NaN;
    }
    // At a closed end of a range, only one side is defined.
    double above = limit(nudged(expr, STEP), NUDGE_DIGITS, tolerance);
    return Double.isNaN(above)
        ? limit(nudged(expr, STEP.negate()), NUDGE_DIGITS, tolerance)
        : above;
  }

  /** Returns whether a term of the expression is too large even for big floats. */
  boolean overflows(Expr expr) {
    return evaluator.evaluate(expr).kind() == Ball.Kind.OUT_OF_RANGE;
  }

  /** Returns the limit as a variable tends to a place from above (side 1) or below (side -1). */
  double limit(Expr expr, Expr variable, Expr place, int side, Tolerance tolerance) {
    Expr near =
        Graphs.substitute(expr, Map.of(variable, side > 0 ? place.plus(STEP) : place.minus(STEP)));
    // A step from 0 costs no digits, so it can be small enough for powers such as x^0.001.
    return limit(near, place.equals(Expr.ZERO) ? 10_000 : 100, tolerance);
  }

  /**
   * Takes the limit as the step tends to 0, squaring the step until the values show their trend.
   */
  private double limit(Expr expr, int digits, Tolerance tolerance) {
    double last = Double.NaN;
    double lastChange = Double.NaN;
    for (int round = 0; round < LIMIT_ROUNDS; round++) {
      double value = atStep(expr, digits << round, tolerance);
      double change = value - last;
      if (!Double.isFinite(value) || (round > 1 && tolerance.accepts(value, Math.abs(change)))) {
        return value;
      }
      if (round > 1 && change / lastChange > 0.9) {
        return change * Double.POSITIVE_INFINITY;
      }
      last = value;
      lastChange = change;
    }
    return Double.NaN;
  }

  private double atStep(Expr expr, int digits, Tolerance tolerance) {
    Map<Expr, Double> all = new HashMap<>(point);
    all.put(STEP, 0.1);
    Expr stepped = Graphs.substitute(expr, Map.of(STEP, STEP.pow(Expr.number(digits))));
    Ball ball =
        PreciseEvaluator.atDoubles(all, FIRST_DIGITS)
            .refine(stepped, candidate -> meets(candidate, tolerance));
    return meets(ball, tolerance) ? ball.doubleValue() : Double.NaN;
  }

  private Expr nudged(Expr expr, Expr step) {
    Map<Expr, Expr> moved = new HashMap<>();
    // Each by another amount, since the singularity may be where two of them are equal.
    for (Expr variable : Graphs.variables(expr)) {
      Expr size = Expr.decimal(Math.max(Math.abs(point.getOrDefault(variable, 0.0)), 1e-20));
      moved.put(variable, variable.plus(size.times(Expr.number(moved.size() + 1L)).times(step)));
    }
    return Graphs.substitute(expr, moved);
  }

  private static boolean meets(Ball ball, Tolerance tolerance) {
    return ball.isFinite()
        && (ball.settlesDouble()
            || tolerance.accepts(ball.doubleValue(), ball.radius().doubleValue() / MARGIN));
  }
}
