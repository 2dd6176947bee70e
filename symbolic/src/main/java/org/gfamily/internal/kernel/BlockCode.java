package org.gfamily.internal.kernel;

import com.google.common.collect.ImmutableList;

/**
 * Instructions over a block of rows.
 *
 * @param registerCount the number of registers, of all kinds
 * @param dataRegisterCount how many, from {@link #FIRST_DATA} on, hold the columns and then the
 *     terms that have no parameter
 * @param columnCount the number of columns
 * @param dataInstructions what computes those terms
 * @param outputs what computes the outputs, to be run in this order
 * @param instructionCount the number of passes that the outputs take
 */
record BlockCode(
    int registerCount,
    int dataRegisterCount,
    int columnCount,
    ImmutableList<Instruction> dataInstructions,
    ImmutableList<Output> outputs,
    int instructionCount) {
  static final int PARTIAL_SUMS = 0;
  static final int WEIGHTS = 1;
  static final int WEIGHTED = 2;
  static final int FIRST_DATA = 3;

  /**
   * The code of one output.
   *
   * @param instructions what it adds to the outputs before it
   * @param register where it then stands, until the next output's instructions
   * @param sum what takes it from there to {@link #PARTIAL_SUMS}
   * @param weightedSum the same, times {@link #WEIGHTS}
   */
  record Output(
      ImmutableList<Instruction> instructions,
      int register,
      ImmutableList<Instruction> sum,
      ImmutableList<Instruction> weightedSum) {}
}
