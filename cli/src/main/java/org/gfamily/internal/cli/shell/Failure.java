package org.gfamily.internal.cli.shell;

import com.google.common.base.Throwables;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.option.ExitStatus;
import picocli.CommandLine.ParameterException;

/** What the user is told about something thrown, and the exit status that goes with it. */
record Failure(ExitStatus status, String message) {
  /** Looks through the wrappers that thread pools put around a failure. */
  static Failure of(Throwable thrown) {
    for (Throwable cause : Throwables.getCausalChain(thrown)) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof ParameterException usage) {
        return new Failure(ExitStatus.BAD_INPUT, UsageErrors.explain(usage));
      } else if (cause instanceof InvalidInputException) {
        return new Failure(ExitStatus.BAD_INPUT, message);
      } else if (cause instanceof ComputationException) {
        return new Failure(ExitStatus.FAILED, message);
      } else if (cause instanceof OutOfMemoryError) {
        return new Failure(
            ExitStatus.FAILED,
            "out of memory; try a smaller problem, or allow Java more with JAVA_OPTS=-Xmx4g");
      } else if (cause instanceof StackOverflowError) {
        return new Failure(ExitStatus.FAILED, "a formula or model is nested too deeply");
      }
    }
    return new Failure(
        ExitStatus.FAILED,
        "internal error (" + Throwables.getRootCause(thrown) + "); GFAMILY_DEBUG=1 shows where");
  }
}
