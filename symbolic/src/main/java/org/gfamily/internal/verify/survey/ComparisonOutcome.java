package org.gfamily.internal.verify.survey;

/** What a comparison at one point shows. */
public enum ComparisonOutcome {
  /** The two sides are equal to {@link PointComparison#DIGITS} digits. */
  AGREES,
  /** They differ, by more than rounding can explain. */
  DIFFERS,
  /** The truth has a value and the claim has none, here and nearby. */
  UNDEFINED,
  /** The claim seems to fail, but the values are too large, small or costly to show it. */
  DOUBTFUL,
  /** The limits on digits and work were reached, or the point is a removable singularity. */
  UNSETTLED;

  /** Returns whether the point is a counterexample. */
  boolean refutes() {
    return this == DIFFERS || this == UNDEFINED;
  }
}
