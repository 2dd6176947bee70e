package org.gfamily.internal.random;

import java.util.random.RandomGenerator;

/** Uniform draws for sampling by inversion. */
public final class Uniform {
  private Uniform() {}

  /** Returns the middle of one of 2^52 cells of (0, 1): never 0 or 1, and 1 - p is exact. */
  public static double draw(RandomGenerator random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }
}
