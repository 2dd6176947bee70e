package org.gfamily.internal.quadrature;

/**
 * The 21-point Kronrod rule on [−1, 1], whose odd places hold the 10-point Gauss rule.
 *
 * <p>∫ f ≈ Σ w_i f(x_i), exact to degree 31 (Kronrod, 1965; Piessens et al., 1983).
 */
final class Kronrod {
  static final int SIZE = 21;
  static final int MIDDLE = SIZE / 2;

  private static final double[] NODES = {
    0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845,
    0.7808177265864169, 0.6794095682990244, 0.5627571346686047, 0.4333953941292472,
    0.2943928627014602, 0.14887433898163122, 0
  };
  private static final double[] WEIGHTS = {
    0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
    0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
    0.14277593857706009, 0.14773910490133849, 0.1494455540029169
  };
  private static final double[] GAUSS_WEIGHTS = {
    0.06667134430868814,
    0.1494513491505806,
    0.21908636251598204,
    0.26926671930999635,
    0.29552422471475287
  };

  private Kronrod() {}

  /** Returns the i-th node, in ascending order. */
  static double node(int i) {
    return i < MIDDLE ? -NODES[i] : NODES[folded(i)];
  }

  static double weight(int i) {
    return WEIGHTS[folded(i)];
  }

  static double gaussWeight(int i) {
    return i % 2 == 0 ? 0 : GAUSS_WEIGHTS[folded(i) / 2];
  }

  private static int folded(int i) {
    return Math.min(i, SIZE - 1 - i);
  }
}
