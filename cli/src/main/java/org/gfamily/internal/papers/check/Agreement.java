package org.gfamily.internal.papers.check;

import java.util.Locale;

/** How a printed number compares with its recomputation, from best to worst. */
public enum Agreement {
  /** Ours rounds or truncates to the printed one, or is within Monte Carlo error of it. */
  AGREES,
  /** They differ by no more than an optimizer that stops a little early explains. */
  CLOSE,
  /** The recomputed number does not exist, or is too uncertain to contradict the printed one. */
  UNDECIDED,
  /** They differ by more. */
  DIFFERS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
