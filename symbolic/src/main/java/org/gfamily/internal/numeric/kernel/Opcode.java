package org.gfamily.internal.numeric.kernel;

/**
 * What an instruction does to each row, with registers a, b, c, d and scalars s, t.
 *
 * <p>Every operation is rounded as it is in the graph, so fusing several into one instruction saves
 * passes over memory and changes no result.
 */
enum Opcode {
  /** s. */
  FILL,
  /** s a + t. */
  AFFINE,
  /** s a + t b. */
  COMBINE,
  /** s (a b) + t. */
  PRODUCT,
  /** s (a b) + t c. */
  PRODUCT_PLUS,
  /** s (a b) + t (c d). */
  TWO_PRODUCTS,
  /** a / b. */
  DIVIDE,
  /** b if s a + t &lt; 0, otherwise c. */
  SELECT,
  /** |a|. */
  ABS,
  /** The square root of a. */
  SQRT,
  /** exp(s a) - t, for t of 0 or 1. */
  EXP,
  /** log(s a + t), for t of 0 or 1. */
  LOG,
  /** A special function. */
  CALL,
  /**
   * Partial sums of {@link #TWO_PRODUCTS} times the register of weights, leaving out rows of weight
   * 0. Row i goes to element i mod {@link Loop#LANES} of the target.
   */
  SUM;

  /** Returns this opcode's place in a table of loops. */
  @SuppressWarnings("EnumOrdinal") // An EnumMap costs a cast and a class check on every dispatch.
  int index() {
    return ordinal();
  }
}
