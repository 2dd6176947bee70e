package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Parameters that the data cannot separate anywhere, as lambda and b in gamma-tx(chen). Their
 * gradients are linearly dependent over the observations at every point, while a ridge that only
 * flattens toward a boundary shows no dependence at ordinary values.
 *
 * <p>That is, the matrix of the ∂ log f(x_i)/∂θ_j lacks full rank (Catchpole and Morgan, 1997).
 *
 * @param inseparable the parameters that take part in a dependence; empty if there is none
 * @param superfluous some of those, which can be held with no loss
 */
record Redundancy(List<Integer> inseparable, List<Integer> superfluous) {
  static final Redundancy NONE = new Redundancy(List.of(), List.of());

  private static final double DEPENDENT = 1e-10;
  private static final double LEVEL = 1e-6;
  private static final int POINTS = 3;
  private static final double JITTER = 0.4;

  static Redundancy near(Subsample subsample, ParameterSpace space, double[] origin) {

    List<Sensitivities> samples =
        IntStream.range(0, POINTS)
            .mapToObj(point -> jittered(subsample.surface(), space, origin, point))
            .map(values -> Sensitivities.at(subsample.summands(), space, values))
            .filter(Sensitivities::areKnown)
            .toList();
    int rank = rank(samples, space);
    if (samples.isEmpty() || rank == space.dimension()) {
      return NONE;
    }
    List<Integer> inseparable =
        IntStream.of(space.free())
            .filter(i -> rank(samples, space.holding(i)) == rank)
            .boxed()
            .toList();
    List<Integer> superfluous = new ArrayList<>();
    ParameterSpace rest = space;
    for (int i : inseparable) {
      if (rank(samples, rest.holding(i)) == rank) {
        rest = rest.holding(i);
        superfluous.add(i);
      }
    }
    return new Redundancy(inseparable, superfluous);
  }

  /** Returns the parameters whose profiles are level on both sides of a point. */
  static List<Integer> flatAt(SharedObjective surface, ParameterSpace space, Climb point) {
    double height = surface.climb(space, point.values(), Termination.USUAL).height();
    return IntStream.of(space.free())
        .filter(
            i ->
                DoubleStream.of(-JITTER, JITTER)
                    .map(step -> profileAt(surface, space, point.values(), i, step))
                    .allMatch(aside -> Math.abs(aside - height) < LEVEL))
        .boxed()
        .toList();
  }

  private static double profileAt(
      SharedObjective surface, ParameterSpace space, double[] values, int parameter, double step) {
    return surface
        .climb(space.holding(parameter), space.moved(values, parameter, step), Termination.USUAL)
        .height();
  }

  /** Moves off the origin, where generators are the identity, as far as the fit stays tolerable. */
  private static double[] jittered(
      SharedObjective surface, ParameterSpace space, double[] origin, int point) {
    double floor = surface.height(origin) - surface.size();
    double[] values = origin;
    for (int i : space.free()) {
      for (double width = JITTER; width > 1e-6; width /= 4) {
        double[] moved = space.moved(values, i, width * Math.sin(1 + 2.3 * i + 1.7 * point));
        if (surface.height(moved) > floor) {
          values = moved;
          break;
        }
      }
    }
    return values;
  }

  private static int rank(List<Sensitivities> samples, ParameterSpace space) {
    return samples.stream().mapToInt(sample -> sample.rank(space, DEPENDENT)).max().orElse(0);
  }
}
