package org.gfamily.internal.numeric.evaluate;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.Batch;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.kernel.RoundingError;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Program} that recomputes in higher precision the rows at which doubles do not meet a
 * tolerance. A value that cannot be settled is NaN. Immutable and thread-safe.
 */
public final class CheckedProgram {
  private static final int CHUNK = 4096;

  /**
   * A column that is 0 but for rounding meets no relative tolerance; this much below noise will do.
   */
  private static final double BELOW_NOISE = 1e-20;

  private final ImmutableList<Expr> outputs;
  private final ImmutableList<Expr> parameters;
  private final ImmutableList<Expr> columns;
  private final Program program;

  private CheckedProgram(List<Expr> outputs, List<Expr> parameters, List<Expr> columns) {
    this.outputs = ImmutableList.copyOf(outputs);
    this.parameters = ImmutableList.copyOf(parameters);
    this.columns = ImmutableList.copyOf(columns);
    program =
        Program.compile(
            ImmutableList.<Expr>builder()
                .addAll(outputs)
                .addAll(RoundingError.boundsOf(outputs))
                .build(),
            parameters,
            columns);
  }

  /** Compiles expressions as {@link Program#compile} does. */
  public static CheckedProgram compile(
      List<Expr> outputs, List<Expr> parameters, List<Expr> columns) {
    return new CheckedProgram(outputs, parameters, columns);
  }

  /**
   * Returns each output at each row, as {@code [output][row]}.
   *
   * @param tolerance for each value on its own
   */
  public double[][] evaluate(double[] values, Tolerance tolerance, double[]... data) {
    double[][] results = new double[outputs.size()][data[0].length];
    forEachChunk(
        values,
        data,
        tolerance,
        false,
        (from, chunk) -> {
          for (int k = 0; k < results.length; k++) {
            System.arraycopy(chunk[k], 0, results[k], from, chunk[k].length);
          }
        });
    return results;
  }

  /**
   * Returns the sum of each output over the rows.
   *
   * @param tolerance for each term, applied to the larger of its own size and the mean size
   * @param weights a factor for each row, or null for 1
   */
  public double[] sum(
      double[] values, Tolerance tolerance, double @Nullable [] weights, double[]... data) {
    double[] totals = new double[outputs.size()];
    forEachChunk(
        values,
        data,
        tolerance,
        true,
        (from, chunk) -> {
          for (int k = 0; k < totals.length; k++) {
            double total = 0;
            for (int row = 0; row < chunk[k].length; row++) {
              total += chunk[k][row] * (weights == null ? 1 : weights[from + row]);
            }
            totals[k] += total;
          }
        });
    return totals;
  }

  private interface ChunkConsumer {
    void accept(int from, double[][] chunk);
  }

  private void forEachChunk(
      double[] values,
      double[][] data,
      Tolerance tolerance,
      boolean pooled,
      ChunkConsumer consumer) {
    Batch batch = program.over(slice(data, 0));
    for (int from = 0; from < data[0].length; from += CHUNK) {
      double[][] rows = slice(data, from);
      double[][] chunk = new double[2 * outputs.size()][rows[0].length];
      batch.load(rows);
      batch.evaluate(values, chunk);
      repair(values, rows, chunk, tolerance, pooled);
      consumer.accept(from, chunk);
    }
  }

  private static double[][] slice(double[][] data, int from) {
    return Arrays.stream(data)
        .map(column -> Arrays.copyOfRange(column, from, Math.min(from + CHUNK, column.length)))
        .toArray(double[][]::new);
  }

  private void repair(
      double[] values, double[][] rows, double[][] chunk, Tolerance tolerance, boolean pooled) {
    int count = outputs.size();
    double[] typical = new double[count];
    Arrays.setAll(typical, k -> pooled ? certainMeanSize(chunk[k], chunk[count + k]) : 0);
    for (int row = 0; row < rows[0].length; row++) {
      PreciseValues precise = null;
      for (int k = 0; k < count; k++) {
        double error = chunk[count + k][row];
        double least = tolerance.at(typical[k]);
        if (!tolerance.accepts(chunk[k][row], error)
            && !(error <= least && Double.isFinite(chunk[k][row]))) {
          int at = row;
          precise =
              precise != null
                  ? precise
                  : preciseAt(
                      values, Arrays.stream(rows).mapToDouble(column -> column[at]).toArray());
          double floor = pooled ? Math.max(least, BELOW_NOISE * (error < 1 ? error : 1)) : 0;
          chunk[k][row] =
              precise.value(outputs.get(k), value -> Math.max(floor, tolerance.at(value)));
        }
      }
    }
  }

  /** Counts only what the values' errors cannot explain, or noise would excuse itself. */
  private static double certainMeanSize(double[] values, double[] errors) {
    double total = 0;
    for (int row = 0; row < values.length; row++) {
      double size = Math.abs(values[row]) - errors[row];
      total += size > 0 && Double.isFinite(size) ? size : 0;
    }
    return total / values.length;
  }

  /**
   * Returns the program in doubles; its outputs are the values, then the bounds on their errors.
   */
  Program inDoubles() {
    return program;
  }

  Expr output(int index) {
    return outputs.get(index);
  }

  PreciseValues preciseAt(double[] values, double... row) {
    Map<Expr, Double> point = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      point.put(parameters.get(i), values[i]);
    }
    for (int i = 0; i < row.length; i++) {
      point.put(columns.get(i), row[i]);
    }
    return new PreciseValues(point);
  }
}
