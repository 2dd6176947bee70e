package org.gfamily.internal.numeric.ball;

/**
 * A probability and its complement, of which one has been computed.
 *
 * @param log the log of the one computed
 * @param isLower whether that is the lower tail
 */
record TailProbability(Jet log, boolean isLower) {
  /** Returns the log of the lower or of the upper tail. */
  Jet logOf(boolean lower) {
    return lower == isLower ? log : log.log1mExp();
  }

  /** Returns the lower or the upper tail. */
  Ball probability(boolean lower) {
    return lower == isLower
        ? BallElementary.exp(log.value())
        : BallElementary.expm1(log.value()).negate();
  }

  TailProbability mirrored() {
    return new TailProbability(log, !isLower);
  }
}
