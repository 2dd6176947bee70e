package org.gfamily.verify;

import java.util.Locale;

/** What became of a claim. */
public enum Verdict {
  /** The difference from the true formula is zero symbolically, and a numerical check concurs. */
  PROVED,
  /** No proof, but equal to 30 digits or more at seeded points all over the domain. */
  AGREES,
  /** At some point the claim differs by more than rounding can explain, or has no real value. */
  REFUTED,
  /** Neither a proof nor enough numerical evidence could be had. */
  UNDECIDED;

  /** Returns whether the claim is proved or agrees. */
  public boolean holds() {
    return this == PROVED || this == AGREES;
  }

  /** Returns the name in lower case, as the command line prints it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
