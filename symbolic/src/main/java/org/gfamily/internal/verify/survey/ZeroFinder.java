package org.gfamily.internal.verify.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfamily.internal.root.Bracket;

/** Finds where a function of position crosses zero, touches it, or dips below it between nodes. */
final class ZeroFinder {
  private static final int MAX_ZEROS = 4;
  private static final int STEPS = 100;

  // From -50 to 50, and finest in the middle; shifted, so that no node is a round value.
  private static final double[] GRID =
      IntStream.rangeClosed(-60, 60).mapToDouble(i -> StrictMath.sinh((i + 0.37) / 13)).toArray();

  private ZeroFinder() {}

  /** Returns the positions of a few zeros, the most central first. */
  static List<Double> zeros(DoubleUnaryOperator function) {
    double[] values = Arrays.stream(GRID).map(function).toArray();
    List<Double> zeros = new ArrayList<>();
    for (int i = 1; i + 1 < GRID.length; i++) {
      if (Math.signum(values[i]) * Math.signum(values[i + 1]) < 0) {
        zeros.add(crossing(function, GRID[i], GRID[i + 1]));
      } else if (isDip(values[i - 1], values[i], values[i + 1])) {
        double sign = Math.signum(values[i]);
        double lowest = minimum(s -> sign * function.applyAsDouble(s), GRID[i - 1], GRID[i + 1]);
        if (function.applyAsDouble(lowest) / (values[i - 1] + values[i + 1]) < 1e-3) {
          zeros.add(lowest);
        }
      }
    }
    return zeros.stream().sorted(Comparator.comparingDouble(Math::abs)).limit(MAX_ZEROS).toList();
  }

  private static boolean isDip(double before, double here, double after) {
    return before / here > 1 && after / here > 1 && (before + after) / here > 2.02;
  }

  private static double crossing(DoubleUnaryOperator function, double from, double to) {
    double sign = Math.signum(function.applyAsDouble(from));
    return Bracket.of(position -> sign * function.applyAsDouble(position) > 0, from, to, STEPS)
        .outside();
  }

  /** A ternary search: unlike Brent's method, it locates a kink to full precision. */
  private static double minimum(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < STEPS; i++) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }
}
