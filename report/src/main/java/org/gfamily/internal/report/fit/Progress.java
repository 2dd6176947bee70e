package org.gfamily.internal.report.fit;

/** Hears of the steps of a long computation, from any thread. */
public interface Progress extends AutoCloseable {
  /** Counts one more step as done. */
  void advance();

  @Override
  default void close() {}

  /** Where progress is shown. */
  interface Display {
    /** Shows nothing. */
    Display NONE = (label, steps) -> () -> {};

    /** Starts to follow a computation of this many steps. */
    Progress start(String label, long steps);
  }
}
