package org.gfamily.internal.numeric.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One pass over a block. The numbers are registers, 0 where the opcode needs none; the target may
 * be one of the operands.
 */
record Instruction(
    Opcode opcode,
    int target,
    int a,
    int b,
    int c,
    int d,
    Scalar s,
    Scalar t,
    @Nullable BoundCall call) {

  /** A slot of the {@link ScalarCode}, times 1 or -1. */
  record Scalar(int slot, double sign) {
    double in(double[] scalars) {
      return sign * scalars[slot];
    }

    Scalar negated() {
      return new Scalar(slot, -sign);
    }
  }
}
