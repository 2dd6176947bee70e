package org.gfamily.internal.quadrature;

/** Whether an integral over a tail is finite. */
public enum Existence {
  CONVERGES,
  DIVERGES,
  UNKNOWN
}
