package org.gfamily.internal.special;

/** When a series or continued fraction stops. */
final class StoppingRule {
  /**
   * The size of the last term against the first. It is well below rounding, because the terms of
   * the derivatives fall more slowly than those of the value.
   */
  static final double NEGLIGIBLE = 1e-18;

  /**
   * Terms after which the result is NaN. The worst case, the middle of a distribution of shape a,
   * takes about 16 times the cube root of a.
   */
  static final int MAX_TERMS = 200_000;

  private StoppingRule() {}
}
