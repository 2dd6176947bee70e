package org.gfamily.internal.supremum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gfamily.internal.optimize.Cholesky;

/**
 * First-order changes at a seed, with one parameter holding the cdf at a place.
 *
 * @param odds the log odds there, and then their gradient
 * @param peak the gradient of the log density there
 * @param bulk the gradients of a few other terms
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tangents(
    double[] seed, double place, int solved, double[] odds, double[] peak, double[][] bulk) {
  /** The most change in the other log densities, for a unit of sharpening. */
  private static final double STEADY = 0.35;

  static final double LEAST_RATE = 0.3;
  static final double MOST_RATE = 4.5;
  private static final double FAR_ODDS = 3;
  private static final double NEGLIGIBLE = 0.01;

  /** A ray, with a measure of how unlikely it is to be right. */
  record Proposal(Ray ray, double doubt) {}

  double solvedSlope(double[] direction, double oddsSlope) {
    double rest = oddsSlope;
    for (int i = 0; i < direction.length; i++) {
      rest -= odds[1 + i] * direction[i];
    }
    return rest / odds[1 + solved];
  }

  double change(double[] gradient, double[] direction, double oddsSlope) {
    double change = gradient[solved] * solvedSlope(direction, oddsSlope);
    for (int i = 0; i < direction.length; i++) {
      change += gradient[i] * direction[i];
    }
    return change;
  }

  Optional<Proposal> propose(double[] direction, double rate, double drift) {
    if (!(rate > LEAST_RATE && rate < MOST_RATE)) {
      return Optional.empty();
    }
    double squares = 0;
    for (double[] row : bulk) {
      squares += Math.pow(change(row, direction, drift * rate) / rate, 2) / bulk.length;
    }
    boolean isWhole = Arrays.stream(direction).allMatch(slope -> slope == Math.rint(slope));
    // Among equals, odds that are far out are likelier to drift than to stay, and the most
    // sensitive parameter holds best.
    double doubt =
        Math.sqrt(squares)
            + 0.02 * Ray.length(direction)
            + (isWhole ? 0 : 0.1)
            + (drift == 0 ? 0 : Math.abs(odds[0]) > FAR_ODDS ? -0.03 : 0.03)
            - 1e-3 * Math.log(Math.abs(odds[1 + solved]));
    Ray ray =
        new Ray(
            seed,
            place,
            direction,
            solved,
            rate,
            new Ray.Odds(odds[0], drift, odds[1 + solved], solvedSlope(direction, drift * rate)));
    return Math.sqrt(squares) < STEADY ? Optional.of(new Proposal(ray, doubt)) : Optional.empty();
  }

  /**
   * Returns the direction of any slopes that raises the peak by 1 and changes the bulk least: as it
   * is, and with each slope that is near a half or a whole number taken for that.
   */
  List<double[]> steadiest() {
    int count = seed.length;
    double[][] normal = new double[count][count];
    for (double[] row : bulk) {
      double[] held = held(row);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          normal[i][j] += held[i] * held[j];
        }
      }
    }
    Cholesky cholesky = new Cholesky(count);
    if (!cholesky.factor(normal, count, 1e-4, 0)) {
      return List.of();
    }
    double[] direction = held(peak);
    cholesky.solve(direction, direction);
    double rate = change(peak, direction, 0);
    return DoubleStream.of(0.12, NEGLIGIBLE)
        .mapToObj(
            reach ->
                Arrays.stream(direction).map(slope -> simplified(slope / rate, reach)).toArray())
        .toList();
  }

  private static double simplified(double slope, double reach) {
    double halves = Math.rint(2 * slope) / 2;
    return Math.abs(slope - halves) < (halves == 0 ? NEGLIGIBLE : reach) ? halves : slope;
  }

  private double[] held(double[] gradient) {
    double[] held = new double[gradient.length];
    Arrays.setAll(
        held,
        i -> i == solved ? 0 : gradient[i] - gradient[solved] * odds[1 + i] / odds[1 + solved]);
    return held;
  }
}
