package org.gfamily.internal.numeric.kernel;

/** An implementation of the instruction set. All implementations give the same bits. */
interface Loops {
  Loop of(Opcode opcode);

  /** Returns the loops, each at its opcode's index. */
  default Loop[] table() {
    Loop[] table = new Loop[Opcode.values().length];
    for (Opcode opcode : Opcode.values()) {
      table[opcode.index()] = of(opcode);
    }
    return table;
  }
}
