package org.gfamily.internal.numeric.kernel;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the scalar and the vector loops.
 *
 * <p>The Vector API is far slower than plain Java until the JIT compiler has finished with it. So a
 * process starts on the scalar loops, and once it has done enough work to repay the effort, a
 * background thread warms the vector loops and swaps each in when it has become fast. The system
 * property {@value #PROPERTY} forces {@code scalar} or {@code vector} from the start.
 */
final class LoopChoice {
  private static final String PROPERTY = "gfamily.kernel";

  /** Rows times instructions: seconds of scalar work, which is what the warm-up costs too. */
  private static final long WORK_BEFORE_WARM_UP = 4_000_000_000L;

  /** So much work in one call means a large sample, on which much more is sure to follow. */
  private static final long LARGE_CALL = 1_000_000;

  private static final LoopChoice OF_PROCESS = named(System.getProperty(PROPERTY, "auto"));

  private final AtomicLong workLeft;
  private volatile Loop[] table;

  private LoopChoice(Loops loops, long workBeforeWarmUp) {
    table = loops.table();
    workLeft = new AtomicLong(workBeforeWarmUp);
  }

  static LoopChoice ofProcess() {
    return OF_PROCESS;
  }

  static LoopChoice always(Loops loops) {
    return new LoopChoice(loops, 0);
  }

  private static LoopChoice named(String name) {
    return switch (name) {
      case "scalar" -> always(new ScalarLoops());
      case "vector" -> always(VectorModule.loops().orElseGet(ScalarLoops::new));
      default -> new LoopChoice(new ScalarLoops(), WORK_BEFORE_WARM_UP);
    };
  }

  /** Returns the loops, by opcode, with which to do so many rows times instructions. */
  Loop[] loopsFor(long work) {
    expect(work < LARGE_CALL ? work : 20 * work);
    return table;
  }

  /** Counts work, done or still to come, and starts the warm-up once that is enough. */
  void expect(long work) {
    if (workLeft.get() > 0) {
      long before = workLeft.getAndAdd(-work);
      if (before > 0 && before <= work) {
        Thread thread = new Thread(this::warmUp, "gfamily-vector-warm-up");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  private void warmUp() {
    VectorModule.loops().ifPresent(vector -> new WarmUp(table, vector.table()).run(this::use));
  }

  private void use(Loop[] faster) {
    table = faster;
  }
}
