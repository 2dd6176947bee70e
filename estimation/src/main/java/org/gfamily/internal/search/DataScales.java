package org.gfamily.internal.search;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.optimize.FreeCoordinate;

/**
 * Where the data lie and how widely. Nothing says what a user's parameter means, so it is tried as
 * a shape, a scale, a rate, a location, and the square or the logarithm of one.
 */
record DataScales(double centre, double spread) {
  private static final int MOST_ROWS = 10_000;

  static DataScales of(Sample sample) {
    double[] places = places(sample);
    double centre = places[places.length / 2];
    double range = places[places.length - 1] - places[0];
    double quartiles = places[3 * places.length / 4] - places[places.length / 4];
    double spread = quartiles > 0 ? quartiles : range > 0 ? range : Math.abs(centre);
    return new DataScales(centre, spread > 0 ? spread : 1);
  }

  /** Returns a value for each row in order, or for some of the rows of a large sample. */
  static double[] places(Sample sample) {
    List<Observation> rows = sample.observations();
    int stride = 1 + rows.size() / MOST_ROWS;
    return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
        .mapToDouble(i -> place(rows.get(i)))
        .sorted()
        .toArray();
  }

  private static double place(Observation row) {
    if (Double.isInfinite(row.left()) || Double.isInfinite(row.right())) {
      return Double.isInfinite(row.left()) ? row.right() : row.left();
    }
    return row.left() / 2 + row.right() / 2;
  }

  /** Returns plausible values of a parameter, all strictly inside its range. */
  double[] guesses(FreeCoordinate axis) {
    Parameter range = axis.range();
    double size = centre == 0 ? spread : Math.abs(centre);
    double logSize = Math.abs(Math.log(size));
    DoubleStream magnitudes =
        DoubleStream.of(
            1,
            0.2,
            4,
            size,
            spread,
            1 / size,
            1 / spread,
            size * size,
            1 / (size * size),
            logSize,
            1 / (1 + logSize));
    DoubleStream fromData =
        magnitudes.flatMap(
            magnitude ->
                axis.isWholeLine()
                    ? DoubleStream.of(magnitude, -magnitude)
                    : DoubleStream.of(range.lower() + magnitude, range.upper() - magnitude));
    DoubleStream fromRange = DoubleStream.of(0, -2, 2).map(axis::value);
    return DoubleStream.concat(fromRange, fromData)
        .filter(value -> value == axis.inside(value))
        .distinct()
        .toArray();
  }
}
