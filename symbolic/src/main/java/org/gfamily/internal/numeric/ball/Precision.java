package org.gfamily.internal.numeric.ball;

/** The working precision of an evaluator, and the work that its current evaluation may still do. */
public final class Precision {
  /** In multiplications of short numbers: a few seconds' worth. */
  private static final long ALLOWANCE = 12_000_000;

  /** With a wide range a search tries many points, and each gets this many of its own length. */
  private static final long WIDE_ALLOWANCE = 200_000;

  /** Ends an evaluation that has used up its allowance. */
  public static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Binary exponents have this many bits: usually 59, or else as many as the longest mantissa. */
  private static final int USUAL_RANGE = 59;

  private static final int WIDE_RANGE = 12_000;

  private final int bits;
  private final int rangeBits;
  private final long multiplicationCost;
  private final long allowance;
  private long remaining;
  private long spent;

  /**
   * Sets the working digits.
   *
   * @param wide whether numbers may have exponents of thousands of digits, and not just of 17
   */
  public Precision(int digits, boolean wide) {
    rangeBits = wide ? WIDE_RANGE : USUAL_RANGE;
    // An upper tail taken as 1 - p may lose a sixth of the bits.
    bits = 4 * digits + 24;
    multiplicationCost = 1 + (long) bits * bits / 400_000;
    allowance = wide ? Math.min(ALLOWANCE, WIDE_ALLOWANCE * multiplicationCost) : ALLOWANCE;
    remaining = allowance;
  }

  int bits() {
    return bits;
  }

  int rangeBits() {
    return rangeBits;
  }

  /** Returns a u from which on exp(-exp(u)) underflows, with all its derivatives. */
  int largestLogHazard() {
    return rangeBits + 41;
  }

  /** Returns all the work done so far, in multiplications of short numbers. */
  public long spent() {
    return spent;
  }

  public void renew() {
    remaining = allowance;
  }

  /** Accounts for work. Every loop whose length depends on a value must call this. */
  public void spend(long multiplications) {
    charge(multiplications * multiplicationCost);
  }

  /** Accounts for work in the units of {@link #spent}. */
  void charge(long work) {
    remaining -= work;
    spent += work;
    if (remaining < 0) {
      throw new ExhaustedException();
    }
  }
}
