package org.gfamily.internal.algebra.symja;

import edu.jas.kern.PreemptStatus;
import java.lang.reflect.Field;
import org.apfloat.ApfloatContext;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

/**
 * Starts Symja without the side effects that it has by default. The settings are static, but no one
 * else sees these classes: see {@link PrivateLoader}.
 */
final class Startup {
  private Startup() {}

  /** Must run before anything else touches Symja's class {@code F}. */
  static void start() {
    // No background thread, and no functions that reach files, Java or the web.
    Config.JAS_NO_THREADS = true;
    Config.FUZZY_PARSER = true;
    // Multiplying out and raising numbers ignore a request to stop, so they are bounded by size.
    Config.MAX_AST_SIZE = 20_000;
    Config.MAX_BIT_LENGTH = 100_000;
    Config.MAX_POLYNOMIAL_DEGREE = 1024;
    // This factory is the one hook that F calls as it loads, before it looks for Autoload.
    Config.THREAD_FACTORY =
        task -> {
          skipAutoload();
          return new Thread(task);
        };
    // Symja retunes Apfloat as it loads: let it have a copy of the settings.
    ApfloatContext.setThreadContext((ApfloatContext) ApfloatContext.getContext().clone());
    try {
      F.initSymbols();
    } finally {
      ApfloatContext.removeThreadContext();
      EvalEngine.remove();
    }
    // Polynomial arithmetic runs outside the engine, and only an interrupt stops it.
    PreemptStatus.setAllow();
  }

  /** Marked as started, Symja does not run the *.m files in the working folder's Autoload. */
  private static void skipAutoload() {
    try {
      Field started = F.class.getDeclaredField("isSystemStarted");
      started.setAccessible(true);
      started.setBoolean(null, true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("gfamily needs Symja 3.0.0", e);
    }
  }
}
