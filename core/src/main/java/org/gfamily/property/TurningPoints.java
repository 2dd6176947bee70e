package org.gfamily.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The rises and falls of a function.
 *
 * @param first the sign of its first move, or 0 if it is flat
 * @param turns the points at which it turns, in ascending order
 */
record TurningPoints(int first, List<Double> turns) {
  /** The step, as a share of the bracket, of the differences that polish a turning point. */
  private static final double STEP = 1.0 / 128;

  /** A larger correction than this means a corner, at which differences do not help. */
  private static final double POLISH = 1e-4;

  /** A turning point within this share of its bracket from 0 is reported as 0. */
  private static final double ACCURACY = 1e-9;

  /** Follows a function along a grid, ignoring moves that do not exceed the noise there. */
  static TurningPoints of(DoubleUnaryOperator function, double[] grid, double[] noise) {
    List<Double> turns = new ArrayList<>();
    int first = 0;
    int direction = 0;
    int extreme = -1;
    double extremeValue = Double.NaN;
    double extremeNoise = 0;
    for (int i = 0; i < grid.length; i++) {
      double value = function.applyAsDouble(grid[i]);
      double blur = noise[i];
      double move = value - extremeValue;
      boolean onward = move * direction > Math.max(0, blur - extremeNoise);
      if (!onward && Math.abs(move) > blur + extremeNoise) {
        if (direction == 0) {
          first = (int) Math.signum(move);
        } else {
          turns.add(locate(function, direction, grid[extreme - 1], grid[extreme + 1]));
        }
        direction = (int) Math.signum(move);
        onward = true;
      }
      if (onward || Double.isNaN(extremeValue) || (direction == 0 && blur < extremeNoise / 2)) {
        extreme = i;
        extremeValue = value;
        extremeNoise = blur;
      }
    }
    return new TurningPoints(first, List.copyOf(turns));
  }

  /** Returns the sign of the last move, or 0. */
  int last() {
    return turns.size() % 2 == 0 ? first : -first;
  }

  /** Returns the turns from rising to falling. */
  List<Double> peaks() {
    List<Double> peaks = new ArrayList<>();
    for (int i = first > 0 ? 0 : 1; i < turns.size(); i += 2) {
      peaks.add(turns.get(i));
    }
    return peaks;
  }

  /** Brent's search finds half the digits of an extremum, and one Newton step most of the rest. */
  private static double locate(DoubleUnaryOperator function, int sign, double from, double to) {
    DoubleUnaryOperator place =
        to / from > 2 || (to / from > 0 && to / from < 0.5)
            ? u -> from * Math.pow(to / from, u)
            : u -> from + u * (to - from);
    DoubleUnaryOperator height = u -> sign * function.applyAsDouble(place.applyAsDouble(u));
    double u =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(height::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 1))
            .getPoint();
    double before = height.applyAsDouble(u - STEP);
    double after = height.applyAsDouble(u + STEP);
    double wide = height.applyAsDouble(u + 2 * STEP) - height.applyAsDouble(u - 2 * STEP);
    double slope = (8 * (after - before) - wide) / 12;
    double correction = -STEP * slope / (before - 2 * height.applyAsDouble(u) + after);
    double x = place.applyAsDouble(Math.abs(correction) < POLISH ? u + correction : u);
    return from < 0 && to > 0 && Math.abs(x) < ACCURACY * (to - from) ? 0 : x;
  }
}
