package org.gfamily.internal.numeric.kernel;

import static org.gfamily.internal.numeric.kernel.Loop.BLOCK;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.gfamily.internal.numeric.kernel.Instruction.Scalar;

/** Exercises new loops on made-up data until the JIT compiler has made them worth using. */
final class WarmUp {
  /** Enough for the compiler to take every loop; a loop still slower by then stays out. */
  private static final int ROUNDS = 1000;

  /** The rounds in which a loop runs at many lengths, before it only waits for the compiler. */
  private static final int TRAINING_ROUNDS = 100;

  private static final int CALLS_PER_ROUND = 32;
  private static final int TRIALS = 3;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final Loop[] chosen;
  private final Loop[] candidates;
  private final double[][] registers = new double[2][BLOCK];
  private final double[] scalars = {1};

  WarmUp(Loop[] current, Loop[] candidates) {
    chosen = current.clone();
    this.candidates = candidates.clone();
    // Operands and weights alike, with the zeros and signs that real data bring.
    Arrays.setAll(registers[0], row -> (row - 8.0) / 64);
  }

  /** Passes on a new table whenever a loop has won. */
  void run(Consumer<Loop[]> use) {
    Set<Opcode> waiting = EnumSet.complementOf(EnumSet.of(Opcode.CALL));
    for (int round = 0; round < ROUNDS && !waiting.isEmpty(); round++) {
      for (Opcode opcode : EnumSet.copyOf(waiting)) {
        if (wins(opcode, round)) {
          chosen[opcode.index()] = candidates[opcode.index()];
          use.accept(chosen.clone());
          waiting.remove(opcode);
        }
      }
      if (round >= TRAINING_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS * (round / TRAINING_ROUNDS));
      }
    }
  }

  private boolean wins(Opcode opcode, int round) {
    Scalar one = new Scalar(0, 1);
    Instruction instruction = new Instruction(opcode, 1, 0, 0, 0, 0, one, one, null);
    Loop candidate = candidates[opcode.index()];
    if (round < TRAINING_ROUNDS) {
      for (int call = 0; call < CALLS_PER_ROUND; call++) {
        candidate.run(instruction, registers, scalars, 1 + (round + 5 * call) % BLOCK);
      }
      return false;
    }
    // Uncompiled vector code is tens of times slower, so a margin for noise risks nothing.
    return time(candidate, instruction) < 1.5 * time(chosen[opcode.index()], instruction);
  }

  private long time(Loop loop, Instruction instruction) {
    long best = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      long start = System.nanoTime();
      for (int call = 0; call < TRIALS; call++) {
        loop.run(instruction, registers, scalars, BLOCK);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
