package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;
import org.gfamily.internal.search.Levels.Level;

/**
 * Parameters that the data cannot separate anywhere, as lambda and b in gamma-tx(chen). Their
 * gradients are linearly dependent over the observations at every point, while a ridge that only
 * flattens toward a boundary shows no dependence at ordinary values.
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

  static Redundancy near(Level level, Space space, double[] origin) {
    // The data also tell where a moving end of the support is, though no density shows it.
    SumObjective objective = new SumObjective(level.summands().withBarrier(1));
    List<double[][]> samples = new ArrayList<>();
    for (int point = 0; point < POINTS; point++) {
      double[] values = jittered(level.terrain(), space, origin, point);
      double[][] rows = objective.sensitivities(values, space.slopes(values));
      if (rows.length > 0
          && Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
        samples.add(rows);
      }
    }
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
    Space rest = space;
    for (int i : inseparable) {
      if (rank(samples, rest.holding(i)) == rank) {
        rest = rest.holding(i);
        superfluous.add(i);
      }
    }
    return new Redundancy(inseparable, superfluous);
  }

  /** Returns the parameters whose profiles are level on both sides of a point. */
  static List<Integer> flatAt(Terrain terrain, Space space, Climb point) {
    double height = terrain.climb(space, point.values(), Effort.USUAL).height();
    return IntStream.of(space.free())
        .filter(
            i ->
                DoubleStream.of(-JITTER, JITTER)
                    .map(step -> profileAt(terrain, space, point.values(), i, step))
                    .allMatch(aside -> Math.abs(aside - height) < LEVEL))
        .boxed()
        .toList();
  }

  private static double profileAt(
      Terrain terrain, Space space, double[] values, int parameter, double step) {
    return terrain
        .climb(space.holding(parameter), space.moved(values, parameter, step), Effort.USUAL)
        .height();
  }

  /** Moves off the origin, where generators are the identity, as far as the fit stays tolerable. */
  private static double[] jittered(Terrain terrain, Space space, double[] origin, int point) {
    double floor = terrain.height(origin) - terrain.size();
    double[] values = origin;
    for (int i : space.free()) {
      for (double width = JITTER; width > 1e-6; width /= 4) {
        double[] moved = space.moved(values, i, width * Math.sin(1 + 2.3 * i + 1.7 * point));
        if (terrain.height(moved) > floor) {
          values = moved;
          break;
        }
      }
    }
    return values;
  }

  private static int rank(List<double[][]> samples, Space space) {
    return samples.stream().mapToInt(rows -> rank(rows, space)).max().orElse(0);
  }

  private static int rank(double[][] rows, Space space) {
    if (space.dimension() == 0) {
      return 0;
    }
    double[][] columns = new double[space.dimension()][];
    for (int k = 0; k < columns.length; k++) {
      int parameter = space.free(k);
      double[] column = Arrays.stream(rows).mapToDouble(row -> row[parameter]).toArray();
      // In these coordinates a gradient that matters is not far below 1, and one of 1e-16 is noise.
      double size = Arrays.stream(column).map(Math::abs).reduce(1e-3, Math::max);
      columns[k] = Arrays.stream(column).map(entry -> entry / size).toArray();
    }
    double[] singular =
        new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false))
            .getSingularValues();
    return (int) Arrays.stream(singular).filter(value -> value > DEPENDENT).count();
  }
}
