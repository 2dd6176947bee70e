package org.gfamily.internal.numeric.ball;

/** The working precision of an evaluator, and the work that its current evaluation may still do. */
public final class Precision {
  /** In multiplications of short numbers: a few seconds' worth. */
  private static final long ALLOWANCE = 12_000_000;

  /** Ends an evaluation that has used up its allowance. */
  public static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int bits;
  private final long multiplicationCost;
  private long remaining = ALLOWANCE;

  public Precision(int digits) {
    // An upper tail taken as 1 - p may lose a sixth of the bits.
    bits = 4 * digits + 24;
    multiplicationCost = 1 + (long) bits * bits / 400_000;
  }

  int bits() {
    return bits;
  }

  public void renew() {
    remaining = ALLOWANCE;
  }

  /** Accounts for work. Every loop whose length depends on a value must call this. */
  public void spend(long multiplications) {
    remaining -= multiplications * multiplicationCost;
    if (remaining < 0) {
      throw new ExhaustedException();
    }
  }
}
