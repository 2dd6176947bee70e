package org.gfamily.internal.numeric.kernel;

import java.util.List;

/** Instructions to be run in order. Immutable. */
final class Routine {
  // An array, since a list's checks cost a twentieth of the time at 100 rows.
  private final Instruction[] instructions;

  Routine(List<Instruction> instructions) {
    this.instructions = instructions.toArray(new Instruction[0]);
  }

  int length() {
    return instructions.length;
  }

  void run(Loop[] loops, double[][] registers, double[] scalars, int rows) {
    for (Instruction instruction : instructions) {
      loops[instruction.opcode().index()].run(instruction, registers, scalars, rows);
    }
  }
}
