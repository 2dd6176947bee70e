package org.gfamily.internal.numeric.kernel;

import com.google.common.collect.ImmutableList;

/**
 * Instructions over a block of rows.
 *
 * @param registerCount the number of registers, of all kinds
 * @param dataRegisterCount how many, from {@link #FIRST_DATA} on, hold the columns and then the
 *     terms that have no parameter
 * @param columnCount the number of columns
 * @param data what computes those terms
 * @param outputs what computes the outputs, to be run in this order
 * @param instructionCount the number of passes that the outputs take
 */
record BlockCode(
    int registerCount,
    int dataRegisterCount,
    int columnCount,
    Routine data,
    ImmutableList<Output> outputs,
    int instructionCount) {
  /** The register of an output's values, or of their partial sums. */
  static final int RESULT = Loop.WEIGHTS + 1;

  static final int FIRST_DATA = RESULT + 1;

  /**
   * The code of one output, which builds on that of the outputs before it.
   *
   * @param values what writes it to {@link #RESULT}
   * @param sum what writes its partial sums there instead
   */
  record Output(Routine values, Routine sum) {}
}
