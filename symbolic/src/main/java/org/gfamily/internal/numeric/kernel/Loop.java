package org.gfamily.internal.numeric.kernel;

/** Runs instructions of one opcode. */
interface Loop {
  /** The rows in a register: few enough for the live registers to stay in the first-level cache. */
  int BLOCK = 128;

  /** The most rows in a vector, and the number of partial sums whatever the processor. */
  int LANES = 8;

  /** The register of the weights, which must be 0 past the last row. */
  int WEIGHTS = 0;

  /** Computes the first rows of the target, and may leave anything in the others. */
  void run(Instruction instruction, double[][] registers, double[] scalars, int rows);
}
