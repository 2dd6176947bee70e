package org.gfamily.internal.quadrature;

/** A way to integrate one function against the density, a panel at a time. */
interface PanelRule {
  /** Returns log |function × density| per unit of t. */
  double logHeight(SupportPoint point);

  /** Integrates over a panel whose nodes resolve the density. */
  Approximation over(Panel panel);

  /** Integrates over a panel that holds a pole or a jump of the density. */
  Approximation overSingular(Panel panel);
}
