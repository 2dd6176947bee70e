package org.gfamily.internal.search;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.objective.Summands;
import org.gfamily.internal.optimize.ParameterSpace;

/** How each row of a sample responds to each parameter, at one point. */
final class Sensitivities {
  /** In the axes' coordinates a gradient that matters exceeds this, and one of 1e-16 is noise. */
  private static final double LEAST_SIZE = 1e-3;

  private final double[][] rows;

  private Sensitivities(double[][] rows) {
    this.rows = rows;
  }

  static Sensitivities at(Summands summands, ParameterSpace space, double[] values) {
    // The data also tell where a moving end of the support is, though no density shows it.
    SumObjective objective = new SumObjective(summands.withBarrier());
    return new Sensitivities(objective.sensitivities(values, space.slopes(values)));
  }

  boolean areKnown() {
    return rows.length > 0
        && Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  /** Counts the independent directions in a space to which the rows respond by over a tolerance. */
  int rank(ParameterSpace space, double tolerance) {
    if (space.dimension() == 0 || !areKnown()) {
      return 0;
    }
    double[][] columns = new double[space.dimension()][];
    for (int k = 0; k < columns.length; k++) {
      int parameter = space.free(k);
      double[] column = Arrays.stream(rows).mapToDouble(row -> row[parameter]).toArray();
      double size = Arrays.stream(column).map(Math::abs).reduce(LEAST_SIZE, Math::max);
      columns[k] = Arrays.stream(column).map(entry -> entry / size).toArray();
    }
    double[] singular =
        new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false))
            .getSingularValues();
    return (int) Arrays.stream(singular).filter(value -> value > tolerance).count();
  }
}
