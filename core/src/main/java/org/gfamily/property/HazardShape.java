package org.gfamily.property;

/** How the hazard runs over the whole support, the far tails included. */
public enum HazardShape {
  /** It never changes: the distribution is exponential. */
  CONSTANT,
  /** It only rises. */
  INCREASING,
  /** It only falls. */
  DECREASING,
  /** It falls and then rises. */
  BATHTUB,
  /** It rises and then falls. */
  UNIMODAL,
  /** It turns more than once. */
  OTHER
}
