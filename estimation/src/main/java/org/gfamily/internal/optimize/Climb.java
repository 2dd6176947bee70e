package org.gfamily.internal.optimize;

/**
 * Where a local maximization ended.
 *
 * @param values all parameters, held ones included; not to be changed
 * @param height the objective there; negative infinity if the climb failed
 */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared.
public record Climb(double[] values, double height, Outcome outcome) {
  /** Why a climb ended. */
  public enum Outcome {
    /** At a maximum where the gradient vanishes and the Hessian is clearly negative definite. */
    REGULAR,
    /** At a maximum with an end of the support held on an observation. */
    EDGE,
    /** No further rise could be had: on a ridge, toward a boundary, or at the end of precision. */
    STALLED,
    /** Still rising when the evaluations were spent. */
    UNFINISHED,
    /** The objective could not be computed at the start. */
    FAILED
  }

  /** Returns the climb that could not leave its start. */
  public static Climb failure(double[] start) {
    return new Climb(start.clone(), Double.NEGATIVE_INFINITY, Outcome.FAILED);
  }

  public Climb as(Outcome other) {
    return new Climb(values, height, other);
  }

  public boolean isRegular() {
    return outcome == Outcome.REGULAR;
  }

  public boolean failed() {
    return outcome == Outcome.FAILED;
  }
}
