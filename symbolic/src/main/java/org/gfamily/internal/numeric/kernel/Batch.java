package org.gfamily.internal.numeric.kernel;

import static com.google.common.base.Preconditions.checkArgument;
import static org.gfamily.internal.numeric.kernel.Loop.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program over fixed data, evaluated a block of rows at a time. For use by one thread; a call
 * allocates no memory of its own.
 *
 * <p>Sums are added in one fixed order, and their error does not grow with the number of rows.
 */
public final class Batch {
  /** Past this many rows, terms of the data alone are recomputed on each call, to save memory. */
  private static final int CACHED_ROWS = 1 << 14;

  private final ScalarCode scalarCode;
  private final BlockCode code;
  private final LoopChoice choice;
  private final double[] scalars;
  private final double[] compensations;
  // A register file for each block. The files differ only in their data registers.
  private final List<double[][]> files = new ArrayList<>();
  private double[][] columns = new double[0][];
  private int rows;

  Batch(ScalarCode scalarCode, BlockCode code, LoopChoice choice) {
    this.scalarCode = scalarCode;
    this.code = code;
    this.choice = choice;
    scalars = scalarCode.newSlots();
    compensations = new double[code.outputs().size()];
    files.add(new double[code.registerCount()][BLOCK]);
  }

  /**
   * Replaces the data by columns of any one length. They are not copied, and must not change until
   * the next load.
   */
  public void load(double[]... newColumns) {
    checkArgument(newColumns.length == code.columnCount(), "wrong number of columns");
    for (double[] column : newColumns) {
      checkArgument(column.length == newColumns[0].length, "the columns differ in length");
    }
    columns = newColumns;
    rows = columns[0].length;
    if (rows <= CACHED_ROWS) {
      Loop[] loops = choice.loopsFor(0);
      for (int start = 0; start < rows; start += BLOCK) {
        if (start / BLOCK == files.size()) {
          files.add(newFile());
        }
        computeDataTerms(loops, files.get(start / BLOCK), start);
      }
    }
  }

  /** Returns the number of rows loaded. */
  public int rows() {
    return rows;
  }

  /** Writes each output's sum over the rows to {@code totals}. */
  public void sum(double[] parameters, double[] totals) {
    sum(parameters, null, totals);
  }

  /**
   * Writes each output's weighted sum over the rows to {@code totals}.
   *
   * @param weights one for each row, or null for ones; a row of weight 0 is left out
   */
  public void sum(double[] parameters, double @Nullable [] weights, double[] totals) {
    Loop[] loops = begin(parameters);
    int count = compensations.length;
    Arrays.fill(totals, 0, count, 0);
    Arrays.fill(compensations, 0);
    for (int start = 0; start < rows; start += BLOCK) {
      double[][] registers = registersAt(loops, start);
      int length = Math.min(BLOCK, rows - start);
      loadWeights(weights, start, length, registers[Loop.WEIGHTS]);
      for (int k = 0; k < count; k++) {
        code.outputs().get(k).sum().run(loops, registers, scalars, length);
        accumulate(totals, k, total(registers[BlockCode.RESULT]));
      }
    }
    for (int k = 0; k < count; k++) {
      if (Double.isFinite(totals[k])) {
        totals[k] += compensations[k];
      }
    }
  }

  /** Writes the value of output k in row i to {@code perRow[k][i]}. */
  public void evaluate(double[] parameters, double[][] perRow) {
    Loop[] loops = begin(parameters);
    for (int start = 0; start < rows; start += BLOCK) {
      double[][] registers = registersAt(loops, start);
      int length = Math.min(BLOCK, rows - start);
      for (int k = 0; k < compensations.length; k++) {
        code.outputs().get(k).values().run(loops, registers, scalars, length);
        System.arraycopy(registers[BlockCode.RESULT], 0, perRow[k], start, length);
      }
    }
  }

  private Loop[] begin(double[] parameters) {
    scalarCode.setParameters(parameters, scalars);
    return choice.loopsFor((long) rows * code.instructionCount());
  }

  private double[][] newFile() {
    double[][] file = files.get(0).clone();
    for (int i = 0; i < code.dataRegisterCount(); i++) {
      file[BlockCode.FIRST_DATA + i] = new double[BLOCK];
    }
    return file;
  }

  private double[][] registersAt(Loop[] loops, int start) {
    if (rows <= CACHED_ROWS) {
      return files.get(start / BLOCK);
    }
    computeDataTerms(loops, files.get(0), start);
    return files.get(0);
  }

  private void computeDataTerms(Loop[] loops, double[][] registers, int start) {
    int length = Math.min(BLOCK, rows - start);
    for (int i = 0; i < columns.length; i++) {
      System.arraycopy(columns[i], start, registers[BlockCode.FIRST_DATA + i], 0, length);
    }
    code.data().run(loops, registers, scalars, length);
  }

  private static void loadWeights(double @Nullable [] weights, int start, int length, double[] to) {
    if (weights == null) {
      Arrays.fill(to, 0, length, 1);
    } else {
      System.arraycopy(weights, start, to, 0, length);
    }
    Arrays.fill(to, length, BLOCK, 0);
  }

  private static double total(double[] partial) {
    return ((partial[0] + partial[1]) + (partial[2] + partial[3]))
        + ((partial[4] + partial[5]) + (partial[6] + partial[7]));
  }

  /** Adds to a total, and keeps what the addition rounds away (Knuth's two-sum). */
  private void accumulate(double[] totals, int k, double term) {
    double sum = totals[k] + term;
    double added = sum - totals[k];
    compensations[k] += (totals[k] - (sum - added)) + (term - added);
    totals[k] = sum;
  }
}
