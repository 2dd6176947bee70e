package org.gfamily.internal.quadrature;

/** A function whose expectation is wanted. */
@FunctionalInterface
public interface Integrand {
  /** Returns its value at a point. */
  ScaledNumber at(SupportPoint point);
}
