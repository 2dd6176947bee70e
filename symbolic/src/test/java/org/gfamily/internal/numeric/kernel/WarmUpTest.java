package org.gfamily.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void swapsInFasterLoopsOneAtATime() {
    Loops slow = opcode -> (instruction, registers, scalars, rows) -> burn(registers[1]);
    Loops idle = opcode -> (instruction, registers, scalars, rows) -> {};
    Loop[] current = slow.table();
    Loop[] candidates = idle.table();
    List<Loop[]> published = new ArrayList<>();

    new WarmUp(current, candidates).run(published::add);

    Loop[] expected = candidates.clone();
    expected[Opcode.CALL.index()] = current[Opcode.CALL.index()];
    assertThat(published).hasSize(candidates.length - 1).last().isEqualTo(expected);
  }

  private static void burn(double[] register) {
    for (int i = 0; i < 1000; i++) {
      register[0] = Math.sqrt(register[0] + i);
    }
  }
}
