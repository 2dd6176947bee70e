package org.gfamily.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * A costly function at many sorted places. A long run of them is interpolated at Chebyshev nodes if
 * that agrees with the function where its error peaks, and is otherwise halved. A million places
 * then take some thousands of evaluations, which matters most where each needs higher precision.
 */
final class Tabulation {
  /** Even, so that the middle of a run is no node. */
  private static final int NODES = 8;

  private static final int SHORTEST_RUN = 128;

  /** For values up to 1 in size, and relative beyond. */
  private static final double TOLERANCE = 1e-13;

  private final DoubleUnaryOperator function;
  private final double[] places;
  private final double[] values;

  private Tabulation(DoubleUnaryOperator function, double[] places) {
    this.function = function;
    this.places = places;
    values = new double[places.length];
  }

  /** Returns the function's values at places that rise or fall, but for rounding error. */
  static double[] of(DoubleUnaryOperator function, double[] places) {
    Tabulation table = new Tabulation(function, places);
    table.fill(0, places.length);
    return table.values;
  }

  private void fill(int from, int to) {
    Optional<DoubleUnaryOperator> rule =
        to - from < SHORTEST_RUN
            ? Optional.of(function)
            : interpolant(places[from], places[to - 1]);
    if (rule.isEmpty()) {
      int middle = (from + to) >>> 1;
      fill(from, middle);
      fill(middle, to);
      return;
    }
    for (int i = from; i < to; i++) {
      values[i] = rule.get().applyAsDouble(places[i]);
    }
  }

  private Optional<DoubleUnaryOperator> interpolant(double first, double last) {
    if (first == last) {
      double value = function.applyAsDouble(first);
      return Optional.of(x -> value);
    }
    double middle = first / 2 + last / 2;
    double radius = Math.abs(last / 2 - first / 2);
    double[] nodes = new double[NODES];
    Arrays.setAll(nodes, k -> middle - radius * Math.cos(Math.PI * (k + 0.5) / NODES));
    double[] offsets = Arrays.stream(nodes).map(x -> (x - middle) / radius).distinct().toArray();
    if (offsets.length < NODES || !Double.isFinite(radius)) {
      return Optional.empty();
    }
    UnivariateFunction polynomial =
        new DividedDifferenceInterpolator()
            .interpolate(offsets, Arrays.stream(nodes).map(function).toArray());
    DoubleUnaryOperator guess = x -> polynomial.value((x - middle) / radius);
    return DoubleStream.of(first, middle, last).allMatch(x -> isRight(guess.applyAsDouble(x), x))
        ? Optional.of(guess)
        : Optional.empty();
  }

  private boolean isRight(double guess, double x) {
    return Double.isFinite(guess)
        && Math.abs(guess - function.applyAsDouble(x)) <= TOLERANCE * Math.max(1, Math.abs(guess));
  }
}
