package org.gfamily.internal.algebra.tidy;

import org.gfamily.error.InvalidInputException;

/**
 * Bounds the work on formulas too large for anyone to read. It counts the factors handled, so that
 * the result is the same on every machine.
 */
final class AlgebraBudget {
  /** The models of the literature take about ten thousand. */
  private static final long POLISH_LIMIT = 200_000;

  private static final long LIMIT = 1_500_000;

  private long spent;

  void spend(Terms terms) {
    for (Term term : terms.list()) {
      spent += 1 + term.powers().size();
    }
    if (spent > LIMIT) {
      throw new InvalidInputException(
          "the formulas of this model are too large to derive; ask for fewer quantities, or"
              + " derive its layers one at a time over a general baseline G");
    }
  }

  /** Returns whether there is room for work that only makes formulas shorter. */
  boolean allowsPolish() {
    return spent < POLISH_LIMIT;
  }
}
