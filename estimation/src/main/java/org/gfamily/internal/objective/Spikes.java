package org.gfamily.internal.objective;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gfamily.internal.kernel.Point;

/**
 * Recognizes a density that has become a spike on an observation. Probabilities are at most 1, so
 * that is the only way for a likelihood to grow without bound.
 */
public final class Spikes {
  /** A spike is this many times narrower than the gap to the next observation. */
  private static final double SHARPNESS = 1e3;

  private final Problem problem;
  private final double[] places;

  public Spikes(Summands summands) {
    problem = summands.problem();
    places =
        summands.blocks().stream()
            .filter(block -> block.term() == Term.LOG_DENSITY)
            .flatMapToDouble(block -> Arrays.stream(block.columns()[0]))
            .sorted()
            .distinct()
            .toArray();
  }

  /** Returns the observation with the sharpest spike, if there is one. */
  public OptionalDouble at(double[] values) {
    OptionalDouble sharpest = OptionalDouble.empty();
    if (places.length == 0) {
      return sharpest;
    }
    Point density = Programs.of(problem.model(), Term.LOG_DENSITY).bounded().at(values);
    double record = Math.log(SHARPNESS);
    for (int i = 0; i < places.length; i++) {
      double sharpness = density.evaluate(places[i])[0] + Math.log(gap(i));
      if (sharpness > record) {
        record = sharpness;
        sharpest = OptionalDouble.of(places[i]);
      }
    }
    return sharpest;
  }

  private double gap(int i) {
    double below = i > 0 ? places[i - 1] : problem.support().lower();
    double above = i + 1 < places.length ? places[i + 1] : problem.support().upper();
    double gap = Math.min(places[i] - below, above - places[i]);
    return Double.isFinite(gap) ? gap : places[i] == 0 ? 1 : Math.abs(places[i]);
  }
}
