package org.gfamily.internal.piecewise;

import java.util.List;

/**
 * What one piece adds to a functional: first from its two ends alone, and once expanded, by its
 * series. Both x^order and W(F) are held in units of their largest value on the piece.
 */
final class PieceIntegral {
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  /** A tail that falls by more than exp of this on a piece is not worth expanding. */
  private static final double STEEP = 25;

  private final Piece piece;
  private final Functional functional;
  private final Chebyshev basis;
  private final List<Knot> nodes;
  private final boolean lowerTail;
  private final double logTailUnit;
  private final double tailFall;
  private final double unitOfX;
  private final double scale;
  private final double[] powers;
  private final double[] tails;
  private final double[] weights;
  private final double[] terms;
  private final double relativeError;

  /** Returns the integral as bounded from the piece's ends. */
  static PieceIntegral of(Piece piece, Functional functional) {
    return new PieceIntegral(
        piece, functional, Chebyshev.CHORD, List.of(piece.inner(), piece.outer()));
  }

  private PieceIntegral(Piece piece, Functional functional, Chebyshev basis, List<Knot> nodes) {
    this.piece = piece;
    this.functional = functional;
    this.basis = basis;
    this.nodes = nodes;
    Knot low = piece.side() < 0 ? piece.outer() : piece.inner();
    Knot high = piece.side() < 0 ? piece.inner() : piece.outer();
    lowerTail = functional.logTail(high, true) <= functional.logTail(low, false);
    logTailUnit = Math.max(functional.logTail(lowerTail ? high : low, lowerTail), -1e300);
    tailFall = logTailUnit - functional.logTail(lowerTail ? low : high, lowerTail);
    boolean highIsLarger = Math.abs(high.x()) > Math.abs(low.x()) == functional.order() > 0;
    unitOfX = Math.max(Math.abs((highIsLarger ? high : low).x()), Double.MIN_NORMAL);
    scale = scaleOf(unitOfX, functional.order(), logTailUnit);
    powers = new double[nodes.size()];
    tails = new double[nodes.size()];
    weights = new double[nodes.size()];
    for (int n = 0; n < nodes.size(); n++) {
      Knot node = nodes.get(n);
      powers[n] = Math.pow(node.x() / unitOfX, functional.order());
      tails[n] = Math.exp(functional.logTail(node, lowerTail) - logTailUnit);
      weights[n] = tails[n] * functional.weightPerTail(node, lowerTail);
    }
    double[] coefficients = basis.coefficients(weights);
    double[] powerCoefficients = basis.coefficients(powers);
    terms = basis.weightedMoments(powerCoefficients);
    for (int k = 0; k < terms.length; k++) {
      terms[k] *= piece.side() * scale * coefficients[k];
    }
    // By parts, an error in either factor counts only as far as the other one varies.
    relativeError =
        isExpanded()
            ? Chebyshev.truncationError(coefficients) * powerRange()
                + Chebyshev.truncationError(powerCoefficients) * tailRange()
            : powerRange() * tailRange() / 2;
  }

  private static double scaleOf(double x, double order, double logTail) {
    double power = Math.pow(x, order);
    return logTail > -700 && Double.isFinite(power)
        ? power * Math.exp(logTail)
        : Math.exp(order * Math.log(x) + logTail);
  }

  private double powerRange() {
    return piece.inner().x() * piece.outer().x() < 0
        ? Math.abs(powers[0]) + Math.abs(powers[powers.length - 1])
        : Math.abs(powers[0] - powers[powers.length - 1]);
  }

  private double tailRange() {
    return Math.abs(tails[0] - tails[tails.length - 1]);
  }

  boolean isExpanded() {
    return nodes.size() > Chebyshev.CHORD.size();
  }

  /** Returns a better account of the same piece, or nothing if there is none. */
  List<PieceIntegral> refined() {
    return isExpanded() || piece.isWide() || tailFall > STEEP
        ? piece.parts().stream().map(part -> of(part, functional)).toList()
        : List.of(new PieceIntegral(piece, functional, Chebyshev.FULL, piece.nodes()));
  }

  /** Adds to each of the sums the term of that index: a coefficient times a baseline moment. */
  void addTermsTo(double[] sums) {
    for (int k = 0; k < terms.length; k++) {
      sums[k] += terms[k];
    }
  }

  /** Returns the error that refining can lessen. */
  double truncationError() {
    return relativeError == 0 ? 0 : scale * relativeError;
  }

  /** Returns the error from rounding, and from quantiles too small for a double. */
  double roundingError() {
    boolean underflows = unitOfX == Double.MIN_NORMAL;
    return scale * (underflows ? 1 : ROUNDING * (1 - Math.max(logTailUnit, -1e3)));
  }

  /** Returns the size of the integral, leaving out what a shift of x would remove. */
  double spread() {
    return scale * powerRange();
  }

  /** Returns the truncation error as a fraction of what rounding errors are relative to. */
  double roughness() {
    return relativeError / (powerRange() + tailRange());
  }

  // The integral is factor() times the integral of powers() d weights(), by their values at
  // nodes().

  Functional functional() {
    return functional;
  }

  Chebyshev basis() {
    return basis;
  }

  List<Knot> nodes() {
    return nodes;
  }

  double factor() {
    return piece.side() * scale;
  }

  double[] powers() {
    return powers;
  }

  double[] weights() {
    return weights;
  }

  double unitOfX() {
    return unitOfX;
  }

  boolean isLowerTail() {
    return lowerTail;
  }

  /** Returns F, or 1 − F, at a node, as a multiple of {@link #tailUnit}. */
  double tail(int node) {
    return tails[node];
  }

  double tailUnit() {
    return Math.exp(logTailUnit);
  }
}
