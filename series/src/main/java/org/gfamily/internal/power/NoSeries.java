package org.gfamily.internal.power;

/** Says that a formula has no series in powers of G at 0, or that too few terms were kept. */
final class NoSeries extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stands in the way. */
  enum Cause {
    LOGARITHM,
    ESSENTIAL_SINGULARITY,
    /** All the terms that were kept have cancelled. */
    TOO_FEW_TERMS
  }

  private final Cause obstacle;

  NoSeries(Cause obstacle) {
    super(obstacle.name(), null, false, false);
    this.obstacle = obstacle;
  }

  Cause obstacle() {
    return obstacle;
  }
}
